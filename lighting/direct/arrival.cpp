#include "lighting/direct/arrival.h"

#include "colorgrade/srgb.h"

namespace sconce {

float falloff_at(const SourceFalloff& falloff, float distance) {
    const float d = std::min(std::max(distance, 1.0F), falloff.hold_distance);
    const float value = 1 / (falloff.constant + (falloff.linear + falloff.quadratic * d) * d);
    if (distance <= falloff.fade_start) return value;
    const float t = std::max((falloff.fade_end - distance) / (falloff.fade_end - falloff.fade_start), 0.0F);
    return value * t * t * t * (10 + t * (6 * t - 15));
}

float falloff_at(const QuakeFalloff& falloff, float distance) {
    const float x = std::max(distance * falloff.distance_scale, 1.0F);
    switch (falloff.curve) {
        case QuakeFalloff::Curve::linear:
            return std::copysign(std::max(std::abs(falloff.strength) - x, 0.0F), falloff.strength);
        case QuakeFalloff::Curve::inverse: return falloff.strength * 128 / x;
        case QuakeFalloff::Curve::inverse_square: return falloff.strength * 128 * 128 / (x * x);
        case QuakeFalloff::Curve::soft_inverse_square: return falloff.strength * 128 * 128 / ((x + 128) * (x + 128));
        case QuakeFalloff::Curve::none:
        case QuakeFalloff::Curve::minimum: break;
    }
    return falloff.strength;
}

float cone_share(const Cone& cone, float cosine) {
    if (cosine <= cone.outer_cosine) return 0;
    if (cosine >= cone.inner_cosine) return 1;
    const float share = (cosine - cone.outer_cosine) / (cone.inner_cosine - cone.outer_cosine);
    return cone.exponent == 1 ? share : std::pow(share, cone.exponent);
}

glm::vec3 quake_to_linear(const glm::vec3& factor) {
    constexpr float typical_texel = 0.2F;
    static const float typical_linear = srgb_to_linear(typical_texel);
    return srgb_to_linear(factor * typical_texel) / typical_linear;
}

Arrival arrival_from_area(const Light& light, const glm::vec3& point) {
    glm::vec3 sum(0);
    for (std::size_t i = 0; glm::dot(point - light.position, light.direction) > 0 && i < light.corners.size(); ++i) {
        const glm::vec3 a = light.corners[i] - point;
        const glm::vec3 b = light.corners[(i + 1) % light.corners.size()] - point;
        const glm::vec3 across = glm::cross(b - a, a);
        if (const float sine = glm::length(across); sine > 0) sum += across * (std::atan2(sine, glm::dot(a, b)) / sine);
    }
    const float length = glm::length(sum);
    return {sum / std::max(length, 1e-20F), glm::distance(point, light.position), length * 1e4F / (2 * light.area)};
}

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
