#pragma once

#include "viewport/frame.h"
#include "viewport/gbuffer.h"
#include "viewport/scene/shading_inputs.h"

namespace sconce {

/// Draws opaque faces and props with their baked light, then the sky.
void draw_geometry(const Frame& frame, const ShadingInputs& inputs, GBuffer& buffer);

}  // namespace sconce
