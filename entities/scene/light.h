#pragma once

#include <glm/glm.hpp>

#include <limits>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "entities/base/object_id.h"

// Baked lights. A light value of 1 shows a texture at its own colour.

namespace sconce {

/// Light at distance d is colour × cos θ / (constant + linear·d + quadratic·d²).
struct SourceFalloff {
    static constexpr float never = std::numeric_limits<float>::max();

    float constant = 1;
    float linear = 0;
    float quadratic = 0;
    float hold_distance = never;  ///< Beyond this the divisor stays as it is.
    float fade_start = never;     ///< From here to `fade_end` the light fades smoothly to nothing.
    float fade_end = never;

    bool operator==(const SourceFalloff&) const = default;
};

/// Quake's light is in its own gamma-space units; see QuakeLighting.
struct QuakeFalloff {
    /// In the order of the `delay` key. L is the strength and x the scaled distance.
    enum class Curve : std::uint8_t {
        linear,               ///< L - x
        inverse,              ///< 128 L / x
        inverse_square,       ///< 128² L / x²
        none,                 ///< L
        minimum,              ///< At least L wherever the light is seen.
        soft_inverse_square,  ///< 128² L / (x + 128)²
    };

    Curve curve = Curve::linear;
    float strength = 300;  ///< May be negative.
    float distance_scale = 1;
    float angle_scale = 0.5F;  ///< k in the factor (1 - k) + k·cos θ.

    bool operator==(const QuakeFalloff&) const = default;
};

/// The cosines of a spot's half angles: full light inside the inner, none outside the outer.
struct Cone {
    float inner_cosine = 1;
    float outer_cosine = 0;
    float exponent = 1;

    bool operator==(const Cone&) const = default;
};

/// How a light changes while the level runs.
struct Switching {
    std::string name;     ///< In lower case.
    std::string pattern;  ///< Ten letters a second, looping: a is dark, m as baked and z about twice that.
    bool starts_on = true;
    bool layered = false;      ///< If not, it is baked in for good and the rest does not count.
    bool bounce_only = false;  ///< The renderer draws its direct light.

    bool operator==(const Switching&) const = default;
};

struct Light {
    enum class Kind : std::uint8_t { point, spot, sun, area };

    Kind kind = Kind::point;
    glm::vec3 position{0};
    glm::vec3 direction{0, 0, -1};  ///< In which the light of a spot or sun travels.
    glm::vec3 color{1};
    std::variant<SourceFalloff, QuakeFalloff> falloff;  ///< For a sun, distance does not count.
    Cone cone;                                          ///< Of a spot.
    float spread = 0;  ///< The sine of a sun's angular radius, or a lamp's radius in units.
    /// Of an area light, which the baker makes from a glowing face. It shines along `direction`.
    std::vector<glm::vec3> corners;
    float area = 0;
    Switching switching;
    ObjectId entity{};

    bool operator==(const Light&) const = default;
};

/// How the sum S of Quake's lights becomes a factor on a texture's sRGB values: min(max(S, minimum) × range, 255) /
/// 128.
struct QuakeLighting {
    glm::vec3 minimum{0};
    glm::vec3 sky_dome{0};  ///< Added to S on ground that sees the whole sky.
    float range = 0.5F;

    bool operator==(const QuakeLighting&) const = default;
};

/// All baked light of a level.
struct Lighting {
    std::vector<Light> lights;
    glm::vec3 sky_light{0};  ///< What open ground receives from the sky.
    std::optional<QuakeLighting> quake;
    bool glowing_faces = false;  ///< Some material in use gives light.

    bool dark() const {
        const glm::vec3 black(0);
        return lights.empty() && !glowing_faces && sky_light == black &&
               (!quake || quake->minimum + quake->sky_dome == black);
    }
    bool operator==(const Lighting&) const = default;
};

}  // namespace sconce
