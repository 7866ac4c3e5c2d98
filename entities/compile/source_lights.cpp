#include "entities/compile/source_lights.h"

#include <algorithm>

#include "entities/base/text.h"
#include "entities/compile/light_color.h"

namespace sconce {
namespace {

glm::vec3 hdr_color(const KeyReader& keys, const std::string& key, std::string_view scale_key) {
    std::optional<glm::dvec3> color = light_color(keys.numbers(key + "HDR"));
    if (!color) color = light_color(keys.numbers(key));
    return glm::clamp(color.value_or(glm::dvec3(0)) * keys.number(scale_key), 0.0, 1e12);
}

/// The falloff that halves the light at `half` units and ends it near `zero`.
SourceFalloff falloff_from_distances(double half, double zero, bool hard) {
    if (zero <= half) zero = 2 * half;

    // A parabola through (0, 1), (half, 2) and (zero, 256). While it dips at the start, the middle point moves
    // towards the straight line between the ends.
    double quadratic = 0;
    double linear = 0;
    double middle = 2;
    for (int step = 0; step <= 20; ++step) {
        middle = glm::mix(2.0, 1 + 255 * half / zero, step / 20.0);
        quadratic = (255 / zero - (middle - 1) / half) / (zero - half);
        linear = (middle - 1) / half - quadratic * half;
        if (2 * quadratic + linear >= 0) break;
    }
    const double scale = 2 / middle;
    SourceFalloff falloff{static_cast<float>(scale), static_cast<float>(linear * scale),
                          static_cast<float>(quadratic * scale)};
    if (hard) {
        falloff.fade_start = static_cast<float>(0.75 * zero + 0.25 * half);
        falloff.fade_end = static_cast<float>(zero);
    } else if (const double turning = -linear / (2 * quadratic); turning > 0 && std::isfinite(turning)) {
        falloff.hold_distance = falloff.fade_start = static_cast<float>(turning);
        falloff.fade_end = static_cast<float>(10 * turning);
    }
    return falloff;
}

glm::vec3 compile_direction(const KeyReader& keys) {
    const glm::dvec2 aim = light_pitch_and_yaw(keys.entity());
    return keys.target_direction().value_or(light_direction(aim.x, aim.y));
}

}  // namespace

glm::dvec2 light_pitch_and_yaw(const Entity& light) {
    const glm::dvec3 angles = parse_vector(light.value("angles")).value_or(glm::dvec3(0));
    const double pitch = parse_number(light.value("pitch")).value_or(0);
    const double yaw = parse_number(light.value("angle")).value_or(0);
    if (yaw == -1 || yaw == -2) return {yaw == -1 ? 90 : -90, 0};
    return {pitch != 0 ? pitch : angles.x, yaw != 0 ? yaw : angles.y};
}

Light compile_source_light(const KeyReader& keys) {
    Light light{.position = keys.vector("origin"),
                .color = hdr_color(keys, "_light", "_lightscaleHDR"),
                .falloff = compile_falloff(keys, 0),
                .spread = static_cast<float>(std::clamp(keys.number("_radius"), 0.0, 4096.0))};
    if (!same_name(keys.entity().classname(), "light_spot")) return light;

    double inner = keys.number("_inner_cone");
    if (inner <= 0) inner = 10;
    const double outer = std::max(keys.number("_cone"), inner);
    if (inner == 180 && outer == 180) return light;

    const double exponent = keys.number("_exponent");
    light.kind = Light::Kind::spot;
    light.direction = compile_direction(keys);
    light.cone = {cosine_of(std::min(inner, 90.0)), cosine_of(std::min(outer, 90.0)),
                  exponent > 0 ? static_cast<float>(exponent) : 1};
    return light;
}

Daylight compile_daylight(const KeyReader& keys) {
    const double spread = std::clamp(keys.number_or("SunSpreadAngle", 0), 0.0, 60.0);
    const Light sun{.kind = Light::Kind::sun,
                    .position = keys.vector("origin"),
                    .direction = compile_direction(keys),
                    .color = hdr_color(keys, "_light", "_lightscaleHDR"),
                    .spread = static_cast<float>(std::sin(glm::radians(spread)))};
    return {sun, keys.has("_ambient") ? hdr_color(keys, "_ambient", "_AmbientScaleHDR") : sun.color / 2.0F};
}

Sky sky_for(const Daylight& daylight) {
    // Mappers set the sky's light far below the brightness of their sky boxes, so only its hue carries over fully.
    const float strongest = std::max({daylight.sky_light.r, daylight.sky_light.g, daylight.sky_light.b});
    const glm::vec3 hue = strongest > 0 ? daylight.sky_light / strongest : glm::vec3(1);
    const float level = std::clamp(1.2F * std::sqrt(strongest), 0.05F, 1.0F);
    const glm::vec3 horizon = glm::mix(hue, glm::vec3(0.9F, 0.95F, 1), 0.55F) * level;
    return {.zenith = hue * glm::vec3(0.42F, 0.6F, 0.9F) * level,
            .horizon = horizon,
            .ground = horizon * 0.35F,
            .toward_sun = -daylight.sun.direction,
            .sun_color = daylight.sun.color};
}

SourceFalloff compile_falloff(const KeyReader& keys, double absent_quadratic) {
    if (const double half = keys.number("_fifty_percent_distance"); half > 0) {
        return falloff_from_distances(half, keys.number("_zero_percent_distance"), keys.flag("_hardfalloff"));
    }
    glm::dvec3 terms = glm::max(glm::dvec3(keys.number_or("_constant_attn", 0), keys.number_or("_linear_attn", 0),
                                           keys.number_or("_quadratic_attn", absent_quadratic)),
                                0.0);
    if (terms == glm::dvec3(0)) terms.x = 1;
    const glm::vec3 scaled = terms / glm::dot(terms, {1, 100, 10000});  // The colour is the light at 100 units.
    return {scaled.x, scaled.y, scaled.z};
}

float cosine_of(double degrees) {
    return static_cast<float>(std::cos(glm::radians(degrees)));
}

}  // namespace sconce
