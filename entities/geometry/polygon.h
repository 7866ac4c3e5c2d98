#pragma once

#include <vector>

#include "entities/geometry/bounds.h"
#include "entities/geometry/plane.h"

namespace sconce {

/// The corners of a flat convex polygon, anticlockwise seen from its front.
using Polygon = std::vector<glm::dvec3>;

/// Points nearer to a plane than this lie on it.
constexpr double on_plane_tolerance = 1e-3;

enum class PlaneSide { front, back, on, both };

PlaneSide side_of(const Polygon& polygon, const Plane& plane, double tolerance = on_plane_tolerance);

struct SplitPolygon {
    Polygon front;
    Polygon back;
};

/// A part that would be empty is. A polygon that lies on the plane goes to the back.
SplitPolygon split(const Polygon& polygon, const Plane& plane, double tolerance = on_plane_tolerance);

/// The front normal, as long as the polygon's area.
glm::dvec3 area_vector(const Polygon& polygon);
double area(const Polygon& polygon);

/// The mean of the corners: a point inside.
glm::dvec3 center(const Polygon& polygon);
Bounds bounds_of(const Polygon& polygon);

}  // namespace sconce
