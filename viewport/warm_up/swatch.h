#pragma once

#include <compare>
#include <cstdint>
#include <map>
#include <string>

#include "viewport/frame.h"

namespace sconce {

/// A sample of one kind of surface. Drawing it makes a driver compile all that any surface of that kind needs.
struct Swatch {
    enum class Carrier : std::uint8_t {
        face,
        sky_face,
        backdrop_face,
        tool_volume,
        prop,
        large_prop,  ///< Lit from a grid of ambient cubes.
    };

    /// What decides the program, and the state that a driver may compile into it at the first draw.
    struct Kind {
        Carrier carrier;
        std::string defines;
        Blending blending;
        bool unlit;
        bool fogged;
        bool writes_depth;
        bool pixelated;
        std::uint64_t texture_shapes;  ///< The `shape_code` of each.

        auto operator<=>(const Kind&) const = default;
    };

    Carrier carrier;
    MaterialPtr material;
};

/// Whether the sides of a texture are powers of two, and whether it has one texel, in three bits. Mesa's software
/// renderer compiles its filters for just that.
unsigned shape_code(const glm::ivec2& size);

/// One for each kind of surface in the frame's scene, hidden props included.
std::map<Swatch::Kind, Swatch> swatches_of(const Frame& frame);

}  // namespace sconce
