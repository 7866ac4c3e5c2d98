// Materials, models, look-up tables and instances that cannot be had. Each is reported once, at its first use.

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "entities/base/text.h"
#include "entities/check/check.h"

namespace sconce {
namespace {

struct AssetKey {
    bool (*is_of)(std::string_view classname);  ///< The name is in lower case.
    std::string_view key;
    std::string_view kind;
    std::string_view noun;
    bool (*exists)(const CheckInput& input, const std::string& name);
};

bool has_model(const CheckInput& input, const std::string& name) {
    return input.assets.model(name) != nullptr;
}

bool shows_model(std::string_view classname) {
    return classname.starts_with("prop_") || classname.starts_with("misc_model");
}

bool holds_grade(std::string_view classname) {
    return classname == "color_correction" || classname == "color_correction_volume";
}

bool is_instance(std::string_view classname) {
    return classname == "func_instance";
}

/// A game's own props, such as Portal's buttons and cubes, have their models in its code.
bool has_built_in_model(std::string_view classname) {
    constexpr std::array general_props{"prop_static",  "prop_dynamic", "prop_physics",
                                       "prop_ragdoll", "prop_detail",  "prop_door_rotating"};
    return classname.starts_with("prop_") &&
           std::ranges::none_of(general_props, [&](const char* prefix) { return classname.starts_with(prefix); });
}

constexpr std::array<AssetKey, 3> asset_keys{{
    {shows_model, "model", "missing_model", "model", has_model},
    {holds_grade, "filename", "missing_lut", "look-up table",
     [](const CheckInput& input, const std::string& name) { return input.assets.lut(name) != nullptr; }},
    {is_instance, "file", "missing_instance", "instance",
     [](const CheckInput& input, const std::string& name) {
         return input.assets.instance(name, input.file) != nullptr;
     }},
}};

/// Why the asset cannot be had; empty if it can.
std::string fault_of(const CheckInput& input, const AssetKey& asset, const std::string& name) {
    try {
        return asset.exists(input, name) ? "" : "was not found";
    } catch (const InputError& error) {
        return fmt::format("cannot be read: {}", error.what());
    }
}

}  // namespace

void check_assets(const CheckInput& input, Problems& problems) {
    std::set<std::string> seen;
    const auto check_material = [&](ObjectId id, const std::string& name, const SourceBlock& where) {
        if (!seen.insert("material " + asset_key(name)).second || !input.compiler.material(name)->missing) return;
        const std::string fault = input.compiler.materials().fault_of(name);
        problems.push_back(
            {Problem::Severity::warning, "missing_material", id, line_of(where),
             fmt::format("the material '{}' {}", name, fault.empty() ? "is missing" : "cannot be read: " + fault)});
    };
    input.level.for_each<Solid>([&](ObjectId id, const Solid& solid) {
        for (const Side& side : solid.sides) check_material(id, side.material, side.source);
        if (solid.patch) check_material(id, solid.patch->material, solid.source);
    });

    input.level.for_each<Entity>([&](ObjectId id, const Entity& entity) {
        const std::string classname = to_lower(entity.classname());
        for (const AssetKey& asset : asset_keys) {
            if (!asset.is_of(classname)) continue;
            const std::string name(entity.value(asset.key));
            if (name.empty() && has_built_in_model(classname)) continue;
            if (name.starts_with('$')) continue;  // The level that has this one as an instance fills it in.
            const auto report = [&](std::string message) {
                problems.push_back(
                    {Problem::Severity::warning, asset.kind, id, line_of(entity.source), std::move(message)});
            };
            if (name.empty()) {
                report(fmt::format("{} names no {}", describe(entity), asset.noun));
            } else if (seen.insert(asset_key(name)).second) {
                if (const std::string fault = fault_of(input, asset, name); !fault.empty())
                    report(fmt::format("the {} '{}' {}", asset.noun, name, fault));
            }
        }
    });
}

}  // namespace sconce
