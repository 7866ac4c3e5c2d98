#pragma once

#include <vector>

#include "entities/scene/scene.h"

namespace sconce {

/// Where Source's automatic exposure comes to rest: the brightest 2% of the picture begin at 0.6, unless that leaves
/// the median under 0.03. `luminances` are samples from before exposure.
float settled_exposure(std::vector<float> luminances, ExposureRange range);

/// `exposure` after `seconds` on its way to `goal`. It darkens faster than it brightens, and does arrive.
float adapted_exposure(float exposure, float goal, float seconds);

}  // namespace sconce
