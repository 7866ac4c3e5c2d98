#pragma once

#include "viewport/frame.h"
#include "viewport/gbuffer.h"

namespace sconce {

/// In the views that show something else than light, puts that in its place. `occlusion` may be null.
void draw_channel(const Frame& frame, GBuffer& buffer, const Texture* occlusion, bool has_shadows);

}  // namespace sconce
