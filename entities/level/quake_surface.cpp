#include "entities/level/quake_surface.h"

#include <algorithm>

#include "entities/base/text.h"

namespace sconce {
namespace {

/// Editors write a mask with its highest bit set with a sign or without.
std::uint32_t bits_of(double number) {
    return static_cast<std::uint32_t>(static_cast<std::int64_t>(std::clamp(number, -0x1p32, 0x1p32)));
}

}  // namespace

QuakeSurface QuakeSurface::of(const glm::dvec3& numbers) {
    return {bits_of(numbers.x), bits_of(numbers.y), numbers.z};
}

QuakeSurface QuakeSurface::of(const Side& side) {
    const KeyNode* pair = side.source ? side.source->find_pair(key) : nullptr;
    return pair != nullptr ? of(parse_vector(pair->value).value_or(glm::dvec3(0))) : QuakeSurface();
}

float QuakeSurface::opacity() const {
    if (has(trans33)) return 0.33F;
    return has(trans66) ? 0.66F : 1;
}

QuakeContents QuakeContents::of(const Solid& brush) {
    using enum QuakeSurface::Contents;
    using enum QuakeSurface::Flags;
    QuakeSurface all;
    bool all_skipped = !brush.sides.empty();
    for (const Side& side : brush.sides) {
        const QuakeSurface surface = QuakeSurface::of(side);
        all.contents |= surface.contents;
        all.flags |= surface.flags;
        all_skipped = all_skipped && surface.has(skip);
    }
    if (all.has(hint) || all_skipped) return {.blocks_light = false, .stops_player = false};

    const bool is_solid = all.has(solid) || !(all.has(visible_contents) || all.has(invisible_contents));
    // A see-through face turns a solid brush into a window.
    return {.blocks_light = is_solid && all.opacity() == 1 && !all.has(alpha_test),
            .stops_player = is_solid || all.has(window) || all.has(player_clip)};
}

}  // namespace sconce
