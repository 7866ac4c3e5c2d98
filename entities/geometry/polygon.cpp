#include "entities/geometry/polygon.h"

namespace sconce {
namespace {

glm::dvec3 crossing(const glm::dvec3& a, const glm::dvec3& b, double share, const Plane& plane) {
    glm::dvec3 point = a + (b - a) * share;
    for (int axis = 0; axis < 3; ++axis) {  // An axial plane fixes one coordinate exactly.
        if (std::abs(plane.normal[axis]) == 1) point[axis] = plane.offset * plane.normal[axis];
    }
    return point;
}

}  // namespace

PlaneSide side_of(const Polygon& polygon, const Plane& plane, double tolerance) {
    bool front = false;
    bool back = false;
    for (const glm::dvec3& corner : polygon) {
        const double distance = plane.distance(corner);
        front |= distance > tolerance;
        back |= distance < -tolerance;
    }
    if (front) return back ? PlaneSide::both : PlaneSide::front;
    return back ? PlaneSide::back : PlaneSide::on;
}

SplitPolygon split(const Polygon& polygon, const Plane& plane, double tolerance) {
    const PlaneSide side = side_of(polygon, plane, tolerance);
    if (side == PlaneSide::front) return {polygon, {}};
    if (side != PlaneSide::both) return {{}, polygon};

    SplitPolygon parts;
    parts.front.reserve(polygon.size() + 1);
    parts.back.reserve(polygon.size() + 1);
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const glm::dvec3& a = polygon[i];
        const glm::dvec3& b = polygon[(i + 1) % polygon.size()];
        const double from = plane.distance(a);
        const double to = plane.distance(b);
        if (from >= -tolerance) parts.front.push_back(a);
        if (from <= tolerance) parts.back.push_back(a);
        if ((from > tolerance && to < -tolerance) || (from < -tolerance && to > tolerance)) {
            const glm::dvec3 point = crossing(a, b, from / (from - to), plane);
            parts.front.push_back(point);
            parts.back.push_back(point);
        }
    }
    return parts;
}

glm::dvec3 area_vector(const Polygon& polygon) {
    glm::dvec3 sum(0);
    for (std::size_t i = 2; i < polygon.size(); ++i) {
        sum += glm::cross(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]);
    }
    return sum / 2.0;
}

double area(const Polygon& polygon) {
    return glm::length(area_vector(polygon));
}

glm::dvec3 center(const Polygon& polygon) {
    glm::dvec3 sum(0);
    for (const glm::dvec3& corner : polygon) sum += corner;
    return sum / static_cast<double>(polygon.size());
}

Bounds bounds_of(const Polygon& polygon) {
    Bounds bounds;
    for (const glm::dvec3& corner : polygon) bounds.add(corner);
    return bounds;
}

}  // namespace sconce
