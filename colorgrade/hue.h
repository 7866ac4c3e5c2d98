#pragma once

#include <glm/glm.hpp>

#include <algorithm>
#include <cmath>

namespace sconce {

// Measures of an encoded colour. They are free of branches, so that loops over them turn into vector code.

inline float saturate(float value) {
    return std::min(std::max(value, 0.0F), 1.0F);
}
inline glm::vec3 saturate(const glm::vec3& color) {
    return {saturate(color.r), saturate(color.g), saturate(color.b)};
}

inline float highest_of(const glm::vec3& color) {
    return std::max(std::max(color.r, color.g), color.b);
}
inline float lowest_of(const glm::vec3& color) {
    return std::min(std::min(color.r, color.g), color.b);
}
inline float chroma_of(const glm::vec3& color) {
    return highest_of(color) - lowest_of(color);
}
inline float lightness_of(const glm::vec3& color) {
    return (highest_of(color) + lowest_of(color)) / 2;
}
inline float saturation_of(const glm::vec3& color) {
    return chroma_of(color) / std::max(highest_of(color), 1e-6F);
}

/// Rec. 709's.
inline float luma_of(const glm::vec3& color) {
    return 0.2126F * color.r + 0.7152F * color.g + 0.0722F * color.b;
}

/// Of an angle from -360 to 720 degrees, the same from 0 to 360.
inline float wrapped_hue(float hue) {
    return hue + (hue < 0 ? 360.0F : 0.0F) - (hue >= 360 ? 360.0F : 0.0F);
}
inline float hue_distance(float a, float b) {
    return 180 - std::abs(180 - std::abs(a - b));
}

/// Degrees: red at 0, green at 120, blue at 240.
inline float hue_of(const glm::vec3& color) {
    const float high = highest_of(color);
    const float scale = 60 / std::max(chroma_of(color), 1e-9F);
    const float near_red = (color.g - color.b) * scale;
    const float near_green = 120 + (color.b - color.r) * scale;
    const float near_blue = 240 + (color.r - color.g) * scale;
    const float near_other = high == color.g ? near_green : near_blue;
    return wrapped_hue(high == color.r ? near_red : near_other);
}

/// The most saturated colour of a hue.
inline glm::vec3 pure_hue(float hue) {
    const auto share = [hue](float primary) { return saturate(2 - hue_distance(hue, primary) / 60); };
    return {share(0), share(120), share(240)};
}

}  // namespace sconce
