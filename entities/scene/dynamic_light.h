#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "entities/geometry/angles.h"
#include "entities/scene/image.h"
#include "entities/scene/light.h"

namespace sconce {

/// `Intensity` for a light of 1 at 100 units.
constexpr double unit_intensity = 1e4;

/// A picture that a light projects: over the outer cone of a spot, or by longitude and latitude round a point.
struct Cookie {
    ImagePtr image;        ///< sRGB.
    glm::ivec2 frames{1};  ///< Of a sprite sheet, which plays row by row.
    float frames_per_second = 0;
    glm::vec2 scroll{0};  ///< Repeats a second.

    bool operator==(const Cookie&) const = default;
};

struct LightShadow {
    /// What is kept from frame to frame.
    enum class Mobility : std::uint8_t {
        fixed,       ///< All of it; props that move cast nothing.
        stationary,  ///< The level's shadow, with props that move drawn over it.
        dynamic,     ///< Nothing, once anything in range has changed.
    };

    Mobility mobility = Mobility::fixed;
    int size = 256;  ///< Texels along a side of each map: 256, 512 or 1024.
    float near = 2;
    float depth_bias = 0.0002F;  ///< A share of the distance.
    float slope_bias = 0.2F;     ///< In texels, as are the next two.
    float normal_bias = 1;
    float filter_radius = 1;
    float fov = 0;  ///< Of a spot's map, in degrees; 0 for that of its cone.
    std::array<bool, 6> faces{true, true, true, true, true, true};  ///< Of a point: +X, -X, +Y, -Y, +Z, -Z.
    // What casts it.
    bool brushes = true;
    bool static_props = true;
    bool moving_props = true;
    bool translucent = true;

    bool operator==(const LightShadow&) const = default;
};

/// A lamp that is drawn each frame. It gives what a baked one would, times (1 - (distance / range)⁴)².
struct DynamicLight {
    int id = 0;  ///< Stays with the light from frame to frame.
    glm::vec3 position{0};
    glm::vec3 angles{0};
    glm::vec3 color{1};
    float intensity = 0.8F;  ///< Multiplies both colours.
    glm::vec3 ambient{0};    ///< Fades with distance, but heeds no angle and no shadow.
    float specular = 1;
    float range = 1000;
    float radius = 0;  ///< Of the lamp itself, for PCSS.
    SourceFalloff falloff{0, 0, 1e-4F};
    std::optional<Cone> cone;  ///< Of a spot.
    Switching switching;
    bool props_only = false;
    std::optional<LightShadow> shadow;
    std::optional<Cookie> cookie;
    ObjectId entity{};

    /// Without its range, its cookie and its shadow settings.
    Light as_baked() const {
        return {.kind = cone ? Light::Kind::spot : Light::Kind::point,
                .position = position,
                .direction = rotation_from_angles(angles)[0],
                .color = color * intensity,
                .falloff = falloff,
                .cone = cone.value_or(Cone()),
                .switching = switching};
    }

    bool operator==(const DynamicLight&) const = default;
};

enum class ShadowFilter : std::uint8_t { one_tap, four_taps, nine_taps, poisson, pcss };

/// A level's own choices. Where there is none, the preset decides.
struct ShadowSettings {
    std::optional<ShadowFilter> filter;
    std::optional<int> atlas_size;
    std::optional<int> updates_per_frame;
    bool sun_cascades = true;

    bool operator==(const ShadowSettings&) const = default;
};

}  // namespace sconce
