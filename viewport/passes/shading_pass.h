#pragma once

#include "viewport/passes/geometry_pass.h"

namespace sconce {

/// Turns the G-buffer into linear light, with the sky wherever no surface is.
class ShadingPass {
public:
    const Texture& draw(Frame& frame, const GBuffer& surfaces);
    const Texture& result() const { return target_.texture(); }

private:
    Program program_{"screen.vert", "shading.frag"};
    Target target_{GL_RGBA16F};
};

}  // namespace sconce
