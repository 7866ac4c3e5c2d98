#pragma once

#include "viewport/frame.h"

namespace sconce {

/// FXAA, film grain, and the stretch to the frame's size. With none of them it hands on what it is given.
class FinishPass {
public:
    const Target& draw(const Frame& frame, const Target& picture);

private:
    Target target_{GL_RGBA8};
};

}  // namespace sconce
