#pragma once

#include "viewport/frame.h"

namespace sconce {

/// FXAA, film grain, and the stretch to the frame's size.
class FinishPass {
public:
    /// Null if the frame needs none of them.
    const Target* draw(const Frame& frame, const Target& picture);

private:
    Target target_{GL_RGBA8};
};

}  // namespace sconce
