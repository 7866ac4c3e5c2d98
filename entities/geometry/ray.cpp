#include "entities/geometry/ray.h"

#include <algorithm>

namespace sconce {

std::optional<double> intersect(const Ray& ray, const Plane& plane) {
    const double approach = glm::dot(plane.normal, ray.direction);
    if (std::abs(approach) < 1e-9) return std::nullopt;
    const double distance = -plane.distance(ray.origin) / approach;
    return distance >= 0 ? std::optional(distance) : std::nullopt;
}

std::optional<double> intersect(const Ray& ray, const Bounds& box) {
    if (box.empty()) return std::nullopt;
    double enter = 0;
    double leave = std::numeric_limits<double>::max();
    for (int axis = 0; axis < 3; ++axis) {
        if (ray.direction[axis] == 0) {
            if (ray.origin[axis] < box.min[axis] || ray.origin[axis] > box.max[axis]) return std::nullopt;
            continue;
        }
        const double low = (box.min[axis] - ray.origin[axis]) / ray.direction[axis];
        const double high = (box.max[axis] - ray.origin[axis]) / ray.direction[axis];
        enter = std::max(enter, std::min(low, high));
        leave = std::min(leave, std::max(low, high));
    }
    return enter <= leave ? std::optional(enter) : std::nullopt;
}

std::optional<double> intersect_front(const Ray& ray, const glm::dvec3& a, const glm::dvec3& b, const glm::dvec3& c) {
    const glm::dvec3 normal = glm::cross(b - a, c - a);
    const double approach = -glm::dot(normal, ray.direction);
    if (approach <= 0) return std::nullopt;

    // Barycentric coordinates, scaled by `approach`. The slack closes the crack between neighbours.
    const glm::dvec3 across = glm::cross(ray.origin - a, ray.direction);
    const double u = glm::dot(c - a, across);
    const double v = -glm::dot(b - a, across);
    const double slack = approach * 1e-9;
    const double distance = glm::dot(ray.origin - a, normal) / approach;
    if (u < -slack || v < -slack || u + v > approach + slack || distance < 0) return std::nullopt;
    return distance;
}

std::optional<double> nearest_along(const Ray& line, const Ray& ray) {
    const double cosine = glm::dot(line.direction, ray.direction);
    const double sine_squared = 1 - cosine * cosine;
    if (sine_squared < 1e-6) return std::nullopt;
    const glm::dvec3 gap = ray.origin - line.origin;
    return (glm::dot(gap, line.direction) - cosine * glm::dot(gap, ray.direction)) / sine_squared;
}

}  // namespace sconce
