#pragma once

#include "viewport/frame.h"
#include "viewport/gbuffer.h"

namespace sconce {

/// Screen-space ambient occlusion, as in StarCraft II.
class OcclusionPass {
public:
    /// As lib/occlusion.glsl reads it. Null if the frame has none.
    const Texture* draw(const Frame& frame, const GBuffer& buffer);

private:
    Target depth_{GL_R32F};
    Target occlusion_{GL_RGBA16F};
    Target half_blurred_{GL_RGBA16F};
};

}  // namespace sconce
