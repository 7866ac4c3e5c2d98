#pragma once

#include <span>
#include <vector>

#include "entities/geometry/plane.h"

namespace sconce {

/// The planes of the smallest convex body round `points`, each by the three of them that span it best. Points within
/// `on_plane_tolerance` of a plane count as on it, so a flat face comes out as one. Meant for the corners of a brush:
/// the cost grows with the cube of their number.
std::vector<PlanePoints> convex_hull(std::span<const glm::dvec3> points);

}  // namespace sconce
