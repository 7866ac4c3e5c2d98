#include "entities/compile/light_styles.h"

#include <algorithm>

#include "entities/base/text.h"

namespace sconce {
namespace {

constexpr unsigned starts_dark = 1;

/// The patterns that the values of `style` stand for, in Quake and Source alike.
constexpr std::array<std::string_view, 13> styles{
    "",
    "mmnmmommommnonmmonqnmmo",
    "abcdefghijklmnopqrstuvwxyzyxwvutsrqponmlkjihgfedcba",
    "mmmmmaaaaammmmmaaaaaabcdefgabcdefg",
    "mamamamamama",
    "jklmnopqrstuvwxyzyxwvutsrqponmlkj",
    "nmonqnmomnmomomno",
    "mmmaaaabcdefgmmmmaaaammmaamm",
    "mmmaaammmaaammmabcdefaaaammmmabcdefmmmaaaa",
    "aaaaaaaazzzzzzzz",
    "mmamammmmammamamaaamammma",
    "abcdefghijklmnopqrrqponmlkjihgfedcba",
    "mmnnmmnnnmmnn",
};

}  // namespace

Switching compile_switching(const KeyReader& keys) {
    Switching switching{to_lower(keys.entity().name()), to_lower(keys.text("pattern"))};
    if (!std::ranges::all_of(switching.pattern, [](char letter) { return letter >= 'a' && letter <= 'z'; })) {
        keys.warn("pattern", "it may hold only the letters a to z; the light is steady");
        switching.pattern.clear();
    }
    if (const double style = keys.number("style"); switching.pattern.empty() && style > 0 && style < styles.size()) {
        switching.pattern = styles.at(static_cast<std::size_t>(style));
    }
    // Quake ignores the flag on a light that nothing could turn on.
    switching.starts_on = !keys.spawn_flag(starts_dark) ||
                          (switching.name.empty() && is_quake_light(keys.entity(), keys.context().dialect()));
    switching.layered = !switching.pattern.empty() || !switching.starts_on || keys.flag("_switchable");
    return switching;
}

}  // namespace sconce
