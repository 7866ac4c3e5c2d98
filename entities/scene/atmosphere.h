#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "entities/geometry/bounds.h"

namespace sconce {

// What is in the air. Colours are linear and, as in Source, not scaled by exposure.

struct DistanceFog {
    bool enabled = false;
    glm::vec3 color{1};
    glm::vec3 opposite_color{1};  ///< Seen against `direction`, as `color` is along it.
    glm::vec3 direction{1, 0, 0};
    float start = 500;
    float end = 2000;
    float max_density = 1;
    float transition_seconds = 0;  ///< Of a change by input.

    bool operator==(const DistanceFog&) const = default;
};

/// Its opacity grows from 0 to `density` as the line of sight inside it grows from `start` to `end`.
struct FogVolume {
    enum class Coloring : std::uint8_t { plain, by_height, by_direction };
    /// One layer of drifting noise.
    struct Noise {
        glm::vec3 tiling{1};  ///< Repeats to 1024 units.
        glm::vec3 scroll{0};  ///< Repeats a second.

        bool operator==(const Noise&) const = default;
    };

    bool enabled = true;
    Bounds box;
    bool ellipsoid = false;
    Coloring coloring = Coloring::plain;
    glm::vec3 top_color{1};
    glm::vec3 bottom_color{1};
    glm::vec2 color_heights{0, 400};  ///< Above the bottom of the box, as are `thinning`'s.
    float start = 0;
    float end = 2000;
    float density = 1;
    glm::vec2 opacity_offsets{0};       ///< Added to the density at the bottom and at the top.
    std::optional<glm::vec2> thinning;  ///< Between these heights it fades out.
    std::array<Noise, 2> noise;
    float noise_contrast = 0;
    float noise_multiplier = 1;

    bool operator==(const FogVolume&) const = default;
};

/// Shafts of light from the sun or a lamp, and the disc at their source.
struct Godrays {
    enum class Source : std::uint8_t { sun, lamp_on_screen, lamp_in_world };

    bool enabled = true;
    Source source = Source::sun;
    glm::vec3 position{0};  ///< For the sun, the direction to it.
    float range = 1000;     ///< Of a lamp.
    glm::vec3 color{1};
    float density = 1;  ///< The length of the shafts.
    float weight = 1;   ///< The depth of the shadows between them.
    float gain = 2.5F;
    float spread = 1;  ///< The size of the glow that they come from.
    float disc_radius = 0.02F;
    float disc_core = 0.75F;
    glm::vec3 core_color{1};
    glm::vec3 ring_color{0};
    bool rays_exposed = true;  ///< Scaled by exposure after all.
    bool disc_exposed = true;

    bool operator==(const Godrays&) const = default;
};

}  // namespace sconce
