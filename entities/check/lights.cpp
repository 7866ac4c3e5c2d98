// Light that is lacking, and lights that do less than their keys say.

#include <fmt/format.h>

#include "entities/base/text.h"
#include "entities/check/check.h"
#include "entities/check/darkness.h"

namespace sconce {
namespace {

void check_darkness(const CheckInput& input, Problems& problems) {
    const Darkness darkness = darkness_of(input.scene);
    if (darkness == Darkness::none) return;
    problems.push_back({Problem::Severity::warning, darkness == Darkness::dim ? "too_dark" : "no_lights",
                        ObjectId::world, 0, describe(darkness)});
}

void check_suns(const CheckInput& input, Problems& problems) {
    const Entity* first = nullptr;
    input.level.for_each<Entity>([&](ObjectId id, const Entity& entity) {
        const Effects* effects = input.compiler.effects_of(id);
        if (effects == nullptr || !effects->daylight) return;
        if (first == nullptr) {
            first = &entity;
            return;
        }
        problems.push_back({Problem::Severity::warning, "extra_sun", id, line_of(entity.source),
                            fmt::format("the sun of {} is not used: a level has one, and {} comes first",
                                        describe(entity), describe(*first))});
    });
}

/// Why the picture cannot be had; empty if it can.
std::string fault_of_cookie(AssetSource& assets, const std::string& name) {
    try {
        return assets.texture(name) ? "" : "was not found";
    } catch (const InputError& error) {
        return fmt::format("cannot be read: {}", error.what());
    }
}

void check_cookies(const CheckInput& input, Problems& problems) {
    std::set<std::string> seen;
    input.level.for_each<Entity>([&](ObjectId id, const Entity& entity) {
        const bool projects =
            has_prefix(entity.classname(), "newLight_") && parse_number(entity.value("bTexLight")).value_or(0) != 0;
        const std::string name(entity.value("texName"));
        if (!projects || name.empty() || !seen.insert(asset_key(name)).second) return;
        if (const std::string fault = fault_of_cookie(input.assets, name); !fault.empty()) {
            problems.push_back({Problem::Severity::warning, "missing_cookie", id, line_of(entity.source),
                                fmt::format("the cookie '{}' {}", name, fault)});
        }
    });
}

}  // namespace

void check_lights(const CheckInput& input, Problems& problems) {
    check_darkness(input, problems);
    check_suns(input, problems);
    check_cookies(input, problems);
}

}  // namespace sconce
