#pragma once

namespace sconce {

/// Sets all that the renderer uses or depends on to OpenGL's defaults. A game may have left anything set.
void reset_gl_state();

}  // namespace sconce
