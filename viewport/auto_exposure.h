#pragma once

#include <vector>

namespace sconce {

/// Where Source's automatic exposure comes to rest: the brightest 2% of the picture begin at 0.6, unless that leaves
/// the median under 0.03; within 0.5 to 2. `luminances` are samples from before exposure.
float settled_exposure(std::vector<float> luminances);

/// `exposure` after `seconds` on its way to `goal`. It darkens faster than it brightens, and does arrive.
float adapted_exposure(float exposure, float goal, float seconds);

}  // namespace sconce
