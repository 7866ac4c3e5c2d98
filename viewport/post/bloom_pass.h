#pragma once

#include "viewport/frame.h"

namespace sconce {

/// Source's bloom. It works at a quarter of 1280 pixels across whatever the picture's size, so it always looks as
/// large.
class BloomPass {
public:
    /// Displayed values, to be added. Null if the frame has none.
    const Texture* draw(const Frame& frame, const Texture& light);

private:
    Target bloom_{GL_RGBA16F};
    Target between_{GL_RGBA16F};
};

}  // namespace sconce
