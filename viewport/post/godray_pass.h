#pragma once

#include "viewport/frame.h"
#include "viewport/gbuffer.h"

namespace sconce {

/// Adds shafts of light and the discs at their sources. A source that the level hides costs a few rays on the
/// processor, and nothing on the GPU.
class GodrayPass {
public:
    void draw(const Frame& frame, const GBuffer& buffer);

private:
    void draw_source(const Frame& frame, const GBuffer& buffer, const Godrays& rays);

    Target mask_{GL_RG16F};
    Target coarse_{GL_RG16F};
    Target shafts_{GL_RG16F};
};

}  // namespace sconce
