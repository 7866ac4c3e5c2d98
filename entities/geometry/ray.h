#pragma once

#include <optional>

#include "entities/geometry/bounds.h"
#include "entities/geometry/plane.h"

namespace sconce {

struct Ray {
    glm::dvec3 origin{0};
    glm::dvec3 direction{1, 0, 0};  ///< Unit length.

    glm::dvec3 at(double distance) const { return origin + direction * distance; }
};

// Each gives the distance along the ray to the hit, which is never behind the origin.

std::optional<double> intersect(const Ray& ray, const Plane& plane);
/// 0 if the ray starts inside.
std::optional<double> intersect(const Ray& ray, const Bounds& box);
/// Hits only the side from which the corners run anticlockwise.
std::optional<double> intersect_front(const Ray& ray, const glm::dvec3& a, const glm::dvec3& b, const glm::dvec3& c);

/// The distance along `line`, of either sign, to its point nearest `ray`. Nothing if they are parallel.
std::optional<double> nearest_along(const Ray& line, const Ray& ray);

}  // namespace sconce
