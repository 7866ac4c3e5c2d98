#pragma once

#include "viewport/frame.h"
#include "viewport/gbuffer.h"

namespace sconce {

/// Adds dynamic lights and fog to opaque surfaces, and applies `occlusion` unless that is null. With none of the
/// three it costs nothing.
void draw_shading(const Frame& frame, GBuffer& buffer, const Texture* occlusion);
/// Applies `occlusion` alone, by the light's alpha.
void draw_occlusion_only(const Frame& frame, GBuffer& buffer, const Texture& occlusion);

}  // namespace sconce
