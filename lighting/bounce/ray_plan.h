#pragma once

#include "lighting/bounce/radiosity.h"
#include "lighting/bounce/smoothing.h"

namespace sconce {

/// How many rays each patch should have next, by the error of its gathered light. Never fewer than it has.
/// `least_direct` is the direct light on the darkest part of each patch, beside which an error would show.
std::vector<int> plan_rays(const Patches& patches, const Smoothing& smoothing, const Transport& transport,
                           const Radiosity& radiosity, std::span<const float> least_direct, const BakeBudget& budget);

}  // namespace sconce
