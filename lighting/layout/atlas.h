#pragma once

#include <span>

#include "lighting/layout/chart.h"

namespace sconce {

/// Gives each chart its `atlas_corner`, with an empty texel between neighbours. Returns the size of the atlas.
glm::ivec2 pack_atlas(std::span<Chart> charts);

}  // namespace sconce
