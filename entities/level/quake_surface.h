#pragma once

#include <cstdint>
#include <string_view>

#include "entities/level/objects.h"

namespace sconce {

/// The three numbers that end a face in Quake 2 and its kin. A VMF keeps them in a key of the side.
struct QuakeSurface {
    static constexpr std::string_view key = "_quake_surface";

    /// What the face's brush is made of. With none of these it is solid.
    enum Contents : std::uint32_t {
        solid = 1,
        window = 1 << 1,
        aux = 1 << 2,
        lava = 1 << 3,
        slime = 1 << 4,
        water = 1 << 5,
        mist = 1 << 6,
        area_portal = 1 << 15,
        player_clip = 1 << 16,
        monster_clip = 1 << 17,
        origin = 1 << 24,

        visible_contents = solid | window | aux | lava | slime | water | mist,
        invisible_contents = area_portal | player_clip | monster_clip | origin,
    };
    enum Flags : std::uint32_t {
        light = 1,
        sky = 1 << 2,
        trans33 = 1 << 4,
        trans66 = 1 << 5,
        nodraw = 1 << 7,
        hint = 1 << 8,
        skip = 1 << 9,
        alpha_test = 1 << 25,  ///< An extension of later engines.
    };

    std::uint32_t contents = 0;
    std::uint32_t flags = 0;
    double value = 0;  ///< The strength of a light.

    static QuakeSurface of(const glm::dvec3& numbers);
    /// All zero for a side with no such key.
    static QuakeSurface of(const Side& side);

    bool has(Contents any) const { return (contents & any) != 0; }
    bool has(Flags any) const { return (flags & any) != 0; }
    float opacity() const;
};

/// What the surfaces of a brush make of it, by the rules of Quake 2's compiler.
struct QuakeContents {
    bool blocks_light = true;
    bool stops_player = true;

    static QuakeContents of(const Solid& brush);
};

}  // namespace sconce
