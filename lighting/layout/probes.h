#pragma once

#include "entities/scene/probe.h"
#include "entities/scene/shape.h"
#include "lighting/trace/tracer.h"

namespace sconce {

/// Gives each probe that has no box the one that fits the room round it.
std::vector<Probe> with_fitted_boxes(std::vector<Probe> probes, const Tracer& tracer);

/// The probe that lists the side, else the nearest in front of `plane`, else the nearest; -1 if there is none.
int probe_for(std::span<const Probe> probes, int side_id, const glm::dvec3& middle, const Plane& plane);

}  // namespace sconce
