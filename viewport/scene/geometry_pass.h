#pragma once

#include "viewport/frame.h"
#include "viewport/gbuffer.h"

namespace sconce {

/// Draws opaque faces and props with their baked light, then the sky. `backdrop` adds what only an editor shows.
void draw_geometry(const Frame& frame, GBuffer& buffer, bool backdrop);

}  // namespace sconce
