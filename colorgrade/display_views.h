#pragma once

#include <string>
#include <vector>

#include "colorgrade/color_table.h"

namespace sconce {

// Display transforms from OpenColorIO. They take linear light with the primaries of sRGB.

/// "aces", then "DISPLAY / VIEW" for each view of the config that $OCIO names. Throws LutError.
std::vector<std::string> display_views();

/// One of those, in any letter case. Throws LutError.
ColorTable display_transform(const std::string& view);

DisplayLut bake_display(const ColorTable& transform);
/// The twin of the display pass.
glm::vec3 apply_display(const DisplayLut& display, const glm::vec3& light);

}  // namespace sconce
