#pragma once

#include "viewport/frame.h"
#include "viewport/gbuffer.h"
#include "viewport/scene/shading_inputs.h"

namespace sconce {

/// Adds dynamic lights and fog to opaque surfaces, and applies `occlusion` unless that is null. With none of the
/// three it costs nothing.
void draw_shading(const Frame& frame, const ShadingInputs& inputs, const Texture* occlusion, GBuffer& buffer);
/// Applies `occlusion` alone, by the light's alpha.
void draw_occlusion_only(const Frame& frame, const Texture& occlusion, GBuffer& buffer);

}  // namespace sconce
