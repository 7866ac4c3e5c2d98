#pragma once

#include "viewport/frame.h"

namespace sconce {

/// Hands fog to the shaders. It is drawn as part of shading, and by each blended surface.
class FogPass {
public:
    /// Fills in lib/fog.glsl, and `frame.fog`.
    void upload(Frame& frame);

private:
    Buffer block_;
    Texture noise_;
};

}  // namespace sconce
