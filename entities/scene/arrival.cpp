#include "entities/scene/arrival.h"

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

}  // namespace sconce
