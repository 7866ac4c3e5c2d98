#include "entities/classes/key_spellings.h"

#include <array>

#include "entities/base/text.h"

namespace sconce {
namespace {

constexpr auto other_spellings = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"light", "_light"},
    {"_anglescale", "_anglesense"},
    {"_minlight", "light"},
    {"_minlight_color", "_mincolor"},
    {"_sunlight", "_sun_light"},
    {"_sunlight_color", "_sun_color"},
    {"_sunlight_mangle", "_sun_mangle"},
    {"_sunlight2_color", "_sunlight_color2"},
});

}  // namespace

std::string_view spelling(const Entity& entity, std::string_view key, Dialect dialect) {
    const auto has = [&](std::string_view name) { return !trim(entity.value(name)).empty(); };
    if (dialect != Dialect::quake || has(key)) return key;
    for (const auto& [usual, other] : other_spellings) {
        if (same_name(usual, key) && has(other)) return other;
    }
    return key;
}

}  // namespace sconce
