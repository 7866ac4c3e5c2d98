#pragma once

#include "viewport/frame.h"
#include "viewport/gbuffer.h"
#include "viewport/scene/shading_inputs.h"

namespace sconce {

/// In the views that show something else than light, puts that in its place. `occlusion` may be null.
void draw_channel(const Frame& frame, const ShadingInputs& inputs, const Texture* occlusion, GBuffer& buffer);

}  // namespace sconce
