#pragma once

#include <optional>

#include "entities/scene/arrival.h"
#include "lighting/layout/chart.h"

namespace sconce {

/// False only if `light` gives nothing to any luxel of the chart.
bool may_reach(const Light& light, const Chart& chart);

/// The part of an area light that is in front of a flat chart; nothing if that is the light as it is.
std::optional<Light> above_horizon(const Light& light, const Chart& chart);

}  // namespace sconce
