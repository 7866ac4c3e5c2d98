#pragma once

#include "lighting/layout/fragments.h"

namespace sconce {

/// An area light for each open piece of a face whose material glows.
std::vector<Light> glow_lights(std::span<const Fragment> fragments, const BakeShapes& shapes);

}  // namespace sconce
