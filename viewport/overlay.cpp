#include "viewport/overlay.h"

#include <numbers>

#include "entities/geometry/angles.h"

namespace sconce {
namespace {

std::vector<glm::dvec3> circle_points(const glm::dvec3& center, const glm::dvec3& axis, double radius, int count) {
    const glm::dvec3 u = any_perpendicular(axis) * radius;
    const glm::dvec3 v = glm::cross(axis, u);
    std::vector<glm::dvec3> points;
    for (int i = 0; i < count; ++i) {
        const double angle = 2 * std::numbers::pi * i / count;
        points.push_back(center + u * std::cos(angle) + v * std::sin(angle));
    }
    return points;
}

}  // namespace

void Overlay::add_loop(std::span<const glm::dvec3> corners, const Pen& pen) {
    for (std::size_t i = 0; i < corners.size(); ++i) add_line(corners[i], corners[(i + 1) % corners.size()], pen);
}

void Overlay::add_fill(std::span<const glm::dvec3> corners, const Pen& pen) {
    for (std::size_t i = 2; i < corners.size(); ++i)
        triangles.insert(triangles.end(), {{corners[0], pen}, {corners[i - 1], pen}, {corners[i], pen}});
}

void Overlay::add_box(const Bounds& box, const Pen& pen, const glm::dmat4& transform) {
    for (int corner = 0; corner < 8; ++corner) {
        for (const int bit : {1, 2, 4}) {
            if ((corner & bit) == 0)
                add_line(transform_point(transform, box.corner(corner)),
                         transform_point(transform, box.corner(corner | bit)), pen);
        }
    }
}

void Overlay::add_circle(const glm::dvec3& center, const glm::dvec3& axis, double radius, const Pen& pen) {
    add_loop(circle_points(center, axis, radius, 64), pen);
}

void Overlay::add_arrow(const glm::dvec3& from, const glm::dvec3& to, double head, const Pen& pen) {
    const glm::dvec3 along = glm::normalize(to - from);
    add_line(from, to - along * head, pen);
    const std::vector<glm::dvec3> rim = circle_points(to - along * head, along, head / 3, 12);
    for (std::size_t i = 0; i < rim.size(); ++i) add_fill(std::array{to, rim[i], rim[(i + 1) % rim.size()]}, pen);
    add_fill(rim, pen);
}

}  // namespace sconce
