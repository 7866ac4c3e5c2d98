#pragma once

#include <span>

#include "entities/geometry/polygon.h"
#include "lighting/job.h"

namespace sconce {

/// Makes polygons that meet share their corners exactly, and gives an edge every corner of the others that lies on
/// it. Without this the rasteriser leaves pinholes along the cuts.
void weld_polygons(std::span<Polygon> polygons, const Job& job);

}  // namespace sconce
