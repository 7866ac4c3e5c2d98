#pragma once

#include <glm/glm.hpp>
#include <glm/gtc/type_precision.hpp>

#include <array>
#include <vector>

namespace sconce {

/// The tangent-space directions from which the three directional lightmaps are lit.
constexpr std::array<glm::vec3, 3> bump_basis{{
    {0.81649658F, 0, 0.57735027F},
    {-0.40824829F, 0.70710678F, 0.57735027F},
    {-0.40824829F, -0.70710678F, 0.57735027F},
}};

/// The atlas of baked light, in the formats that the GPU samples. Row 0 is at v = 0.
struct Lightmaps {
    int width = 0;
    int height = 0;
    std::vector<glm::u16vec4> flat;  ///< Half floats: light on the unbumped surface, and the visible share of the sun.
    /// RGB9E5: light along each of `bump_basis`, scaled so that the mean of the three is `flat`.
    std::array<std::vector<std::uint32_t>, 3> directional;

    Lightmaps() = default;
    /// All black.
    Lightmaps(int atlas_width, int atlas_height);

    std::size_t texel_count() const { return static_cast<std::size_t>(width) * height; }

    // Filtered bilinearly, as the viewport does.
    glm::vec4 sample_flat(const glm::vec2& uv) const;
    glm::vec3 sample_directional(int basis, const glm::vec2& uv) const;

    bool operator==(const Lightmaps&) const = default;
};

/// Both clamp to what the format holds, from 0 up, and round to nearest.
glm::u16vec4 pack_half(const glm::vec4& value);
std::uint32_t pack_rgb9e5(const glm::vec3& color);
glm::vec3 unpack_rgb9e5(std::uint32_t packed);

}  // namespace sconce
