#pragma once

#include "viewport/frame.h"
#include "viewport/gbuffer.h"

namespace sconce {

/// Draws every surface with its first texture under a fixed light, all with one small shader. It shows a level while
/// the real shaders compile.
void draw_preview(const Frame& frame, GBuffer& buffer);

}  // namespace sconce
