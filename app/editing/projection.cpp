#include "app/editing/projection.h"

#include <algorithm>

#include "entities/geometry/angles.h"
#include "entities/geometry/polyhedron.h"

namespace sconce {
namespace {

constexpr double least_zoom = 1.0 / 256;
constexpr double most_zoom = 256;
constexpr double far_away = 4 * world_extent;

}  // namespace

glm::dvec3 Projection::right() const {
    return flat() ? unit_axis(right_axis()) : -rotation_from_angles(camera.angles)[1];
}

glm::dvec3 Projection::up() const {
    return flat() ? unit_axis(up_axis()) : rotation_from_angles(camera.angles)[2];
}

Ray Projection::ray(const glm::dvec2& pixel) const {
    return flat() ? Ray{point_at(pixel) - forward() * far_away, forward()} : camera.ray_through(pixel, size);
}

glm::dvec3 Projection::point_at(const glm::dvec2& pixel, glm::dvec3 like) const {
    like[right_axis()] = camera.position[right_axis()] + (pixel.x - size.x / 2) / zoom;
    like[up_axis()] = camera.position[up_axis()] - (pixel.y - size.y / 2) / zoom;
    return like;
}

Bounds Projection::column(const glm::dvec2& corner, const glm::dvec2& opposite) const {
    Bounds box;
    box.add(point_at(corner, glm::dvec3(-far_away)));
    box.add(point_at(opposite, glm::dvec3(far_away)));
    return box;
}

std::optional<glm::dvec2> Projection::pixel(const glm::dvec3& point) const {
    const glm::dvec3 offset = point - camera.position;
    if (flat()) return size / 2.0 + glm::dvec2(offset[right_axis()], -offset[up_axis()]) * zoom;
    const glm::dvec3 local = offset * rotation_from_angles(camera.angles);
    if (local.x < Camera::near_distance) return std::nullopt;
    return size / 2.0 - glm::dvec2(local.y, local.z) / units_per_pixel(point);
}

double Projection::units_per_pixel(const glm::dvec3& point) const {
    if (flat()) return 1 / zoom;
    const double depth = std::max(glm::dot(point - camera.position, camera.forward()), Camera::near_distance);
    return depth * 2 * std::tan(glm::radians(camera.fov) / 2) / size.x;
}

double Projection::pixels_to(const glm::dvec2& place, const glm::dvec3& from, const glm::dvec3& to) const {
    const std::optional<glm::dvec2> a = pixel(from);
    const std::optional<glm::dvec2> b = pixel(to);
    if (!a || !b) return std::numeric_limits<double>::infinity();
    const double share = glm::dot(place - *a, *b - *a) / std::max(glm::dot(*b - *a, *b - *a), 1e-12);
    return glm::distance(place, glm::mix(*a, *b, std::clamp(share, 0.0, 1.0)));
}

void Projection::frame(const Bounds& bounds) {
    if (bounds.empty()) return;
    if (!flat()) {
        camera = Camera::framing(bounds.grown(24), camera.angles, camera.fov, size.x / size.y);
        return;
    }
    const glm::dvec3 extent = bounds.grown(32).size();
    camera.position = bounds.center();
    zoom = std::clamp(0.8 * std::min(size.x / extent[right_axis()], size.y / extent[up_axis()]), least_zoom, most_zoom);
}

void Projection::zoom_by(double factor, const glm::dvec2& pixel) {
    const glm::dvec3 before = point_at(pixel);
    zoom = std::clamp(zoom * factor, least_zoom, most_zoom);
    camera.position += before - point_at(pixel);
}

void Projection::turn(const glm::dvec2& degrees, const glm::dvec3& pivot) {
    const glm::dvec3 from_pivot = (camera.position - pivot) * rotation_from_angles(camera.angles);
    camera.angles = {std::clamp(camera.angles.x + degrees.x, -89.9, 89.9),
                     std::remainder(camera.angles.y + degrees.y, 360), 0};
    camera.position = pivot + rotation_from_angles(camera.angles) * from_pivot;
}

}  // namespace sconce
