#pragma once

#include "viewport/frame.h"

namespace sconce {

// For a program that includes lib/sky.glsl.
Defines sky_defines(const Frame& frame);
void set_sky_uniforms(const Frame& frame, const Program& program);

/// Binds the program that shows the sky on faces.
void use_sky_faces(const Frame& frame);
/// Shows the sky wherever nothing has been drawn. The depth test is on.
void draw_sky_behind(const Frame& frame);

}  // namespace sconce
