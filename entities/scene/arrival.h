#pragma once

#include <algorithm>
#include <cmath>

#include "entities/geometry/bounds.h"
#include "entities/scene/light.h"

namespace sconce {

/// A light as one point sees it, with nothing in the way.
struct Arrival {
    glm::vec3 toward;  ///< Unit length.
    float distance;    ///< Endless for a sun.
    float strength;    ///< Head on, as a factor of the light's colour.
};

float falloff_at(const SourceFalloff& falloff, float distance);
float falloff_at(const QuakeFalloff& falloff, float distance);
/// 1 inside the cone and 0 outside, for the cosine of the angle from its axis.
float cone_share(const Cone& cone, float cosine);

/// By Lambert's formula, which is exact however near the light is, as long as all of it is above the horizon.
Arrival arrival_from_area(const Light& light, const glm::vec3& point);
inline Arrival arrival_at(const Light& light, const glm::vec3& point) {
    if (light.kind == Light::Kind::area) return arrival_from_area(light, point);
    const auto* quake = std::get_if<QuakeFalloff>(&light.falloff);
    if (light.kind == Light::Kind::sun) {
        return {-light.direction, std::numeric_limits<float>::infinity(), quake ? quake->strength : 1};
    }
    const glm::vec3 offset = light.position - point;
    const float distance = std::max(glm::length(offset), 1e-6F);
    Arrival arrival{
        offset * (1 / distance), distance,
        quake ? falloff_at(*quake, distance) : falloff_at(std::get<SourceFalloff>(light.falloff), distance)};
    if (light.kind == Light::Kind::spot) {
        const float cosine = -glm::dot(arrival.toward, light.direction);
        arrival.strength *= cone_share(light.cone, cosine) * (quake ? 1 : cosine);
    }
    return arrival;
}

/// The linear light that does to a dark texture, as Quake's are, what `factor` does to its sRGB values.
glm::vec3 quake_to_linear(const glm::vec3& factor);

/// Lights that fall on one surface. Quake's add up in gamma space, so they are kept apart until all are in.
struct LightSum {
    glm::vec3 linear{0};
    glm::vec3 quake{0};
    glm::vec3 quake_minimum{0};

    /// `strength` includes any shadow; `cosine` is that of the angle of incidence, and positive.
    void add(const Light& light, float strength, float cosine) {
        const auto* falloff = std::get_if<QuakeFalloff>(&light.falloff);
        if (falloff == nullptr) {
            linear += light.color * (strength * cosine);
        } else if (falloff->curve == QuakeFalloff::Curve::minimum) {
            quake_minimum = glm::max(quake_minimum, light.color * strength);
        } else {
            quake += light.color * (strength * glm::mix(1.0F, cosine, falloff->angle_scale));
        }
    }

    /// As linear light, on a surface that sees `sky_share` of the sky.
    glm::vec3 total(const std::optional<QuakeLighting>& rules, float sky_share) const {
        if (!rules) return linear;
        const glm::vec3 sum = glm::max(quake + rules->sky_dome * sky_share, glm::max(quake_minimum, rules->minimum));
        return linear + quake_to_linear(glm::min(sum * rules->range, 255.0F) / 128.0F);
    }
};

}  // namespace sconce
