#pragma once

#include <glm/gtc/type_precision.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

#include "entities/scene/light_layer.h"

namespace sconce {

/// The tangent-space directions from which the three directional lightmaps are lit.
constexpr std::array<glm::vec3, 3> bump_basis{{
    {0.81649658F, 0, 0.57735027F},
    {-0.40824829F, 0.70710678F, 0.57735027F},
    {-0.40824829F, -0.70710678F, 0.57735027F},
}};

/// The atlas of baked light, in the formats that the GPU samples. Row 0 is at v = 0.
struct Lightmaps {
    using Plane = std::vector<std::uint32_t>;  ///< RGB9E5.

    int width = 0;
    int height = 0;
    std::vector<glm::u16vec4> flat;  ///< Half floats: light on the unbumped surface, and the visible share of the sun.
    /// The part of `flat` that is bounced or from the sky. Then, if any material is bumped, the light along each of
    /// `bump_basis`, scaled so that the mean of the three is `flat`.
    std::vector<Plane> planes;
    /// Lights that can change are not in the above, but here. LayerMixer adds them.
    std::vector<LightLayer> layers;

    Lightmaps() = default;
    /// All black.
    Lightmaps(int atlas_width, int atlas_height, bool with_directions);

    std::size_t texel_count() const { return static_cast<std::size_t>(width) * height; }
    bool directional() const { return planes.size() > 1; }

    // Filtered bilinearly, as the viewport does.
    /// With the layers, as they are at `time` (see `level_of`).
    glm::vec4 sample_flat(const glm::vec2& uv, std::optional<double> time = 0, const Switched& switched = {}) const;
    glm::vec3 sample_plane(int plane, const glm::vec2& uv) const;

    bool operator==(const Lightmaps&) const = default;
};

// The packers run for every luxel on each relight. They work on the bits because glm's take ten times as long. Both
// clamp to what the format holds, from 0 up, and round to nearest.

inline float packable(float value) {
    return value > 0 ? std::min(value, 65408.0F) : 0;  // Also turns NaN to 0.
}

inline glm::u16vec4 pack_half(const glm::vec4& value) {
    // The subtraction moves the exponent to a half's bias. Values too small for a normal half become 0.
    const auto half = [](float channel) {
        const std::int32_t bits = (std::bit_cast<std::int32_t>(packable(channel)) - (112 << 23) + 0x1000) >> 13;
        return static_cast<std::uint16_t>(bits < 0x400 ? 0 : bits);
    };
    return {half(value.r), half(value.g), half(value.b), half(value.a)};
}

inline std::uint32_t pack_rgb9e5(const glm::vec3& color) {
    const glm::vec3 value(packable(color.r), packable(color.g), packable(color.b));
    // The shared exponent is that of the largest channel, after rounding to nine bits.
    const float top = std::max(std::max(value.r, value.g), std::max(value.b, 0x1p-16F));
    const std::int32_t exponent = (std::bit_cast<std::int32_t>(top) + 0x4000) >> 23;
    const glm::ivec3 mantissa(value * std::bit_cast<float>((262 - exponent) << 23) + 0.5F);
    return mantissa.r | mantissa.g << 9 | mantissa.b << 18 | static_cast<std::uint32_t>(exponent - 111) << 27;
}

inline glm::vec3 unpack_rgb9e5(std::uint32_t packed) {
    const glm::vec3 mantissa(packed & 511, packed >> 9 & 511, packed >> 18 & 511);
    return mantissa * std::bit_cast<float>(((packed >> 27) + 103) << 23);
}

}  // namespace sconce
