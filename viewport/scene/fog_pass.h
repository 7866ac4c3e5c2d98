#pragma once

#include "viewport/scene/shading_inputs.h"

namespace sconce {

bool has_fog_in_view(const Frame& frame);

/// Hands fog to the shaders. It is drawn as part of shading, and by each blended surface.
class FogPass {
public:
    ViewFog upload(const Frame& frame);

private:
    Buffer block_;
    Texture noise_;
};

}  // namespace sconce
