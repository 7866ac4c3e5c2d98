#include "lighting/direct/reach.h"

#include <algorithm>
#include <cmath>
#include <variant>

namespace sconce {

std::optional<Light> above_horizon(const Light& light, const Chart& chart) {
    if (light.kind != Light::Kind::area || !chart.is_flat()) return std::nullopt;
    const Chart::Point corner = chart.at({0, 0});
    const SplitPolygon parts =
        split({light.corners.begin(), light.corners.end()}, Plane::at(corner.position, corner.normal));
    if (parts.back.empty()) return std::nullopt;
    Light clipped = light;
    clipped.corners.assign(parts.front.begin(), parts.front.end());
    if (!parts.front.empty()) clipped.position = center(parts.front);
    return clipped;
}

bool may_reach(const Light& light, const Chart& chart) {
    if (chart.has_one_normal()) {
        const Chart::Point corner = chart.at({0, 0});
        const auto in_front = [&](const glm::vec3& point) {
            return glm::dot(corner.normal, point - corner.position) > 0;
        };
        const bool faces = light.kind == Light::Kind::sun
                               ? glm::dot(corner.normal, light.direction) < 0
                               : in_front(light.position) || std::ranges::any_of(light.corners, in_front);
        if (!faces) return false;
    }
    if (light.kind == Light::Kind::sun || light.kind == Light::Kind::area) return true;
    const auto* source = std::get_if<SourceFalloff>(&light.falloff);
    if (light.kind == Light::Kind::point && source != nullptr && source->fade_end == SourceFalloff::never) return true;

    const Bounds bounds = chart.bounds().grown(chart.spacing().x);  // Luxels lie up to one step beyond the surface.
    const glm::dvec3 position(light.position);
    const auto nearest = static_cast<float>(glm::distance(position, glm::clamp(position, bounds.min, bounds.max)));
    if (std::visit([&](const auto& falloff) { return falloff_at(falloff, nearest); }, light.falloff) == 0) return false;
    if (light.kind == Light::Kind::point) return true;

    // The cone against the sphere round the bounds.
    const glm::dvec3 offset = bounds.center() - position;
    const double distance = glm::length(offset);
    const double radius = glm::length(bounds.size()) / 2;
    if (distance <= radius) return true;
    const double off_axis = std::acos(std::clamp(glm::dot(offset, glm::dvec3(light.direction)) / distance, -1.0, 1.0));
    return off_axis - std::asin(radius / distance) < std::acos(static_cast<double>(light.cone.outer_cosine));
}

}  // namespace sconce
