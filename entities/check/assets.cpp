// Materials, models, look-up tables and instances that cannot be had. Each is reported once, at its first use.

#include <fmt/format.h>

#include "entities/base/text.h"
#include "entities/check/check.h"

namespace sconce {
namespace {

struct AssetKey {
    std::string_view class_prefix;
    std::string_view key;
    std::string_view kind;
    std::string_view noun;
    bool (*exists)(const CheckInput& input, const std::string& name);
};

bool has_model(const CheckInput& input, const std::string& name) {
    return input.assets.model(name) != nullptr;
}

constexpr std::array<AssetKey, 4> asset_keys{{
    {"prop_", "model", "missing_model", "model", has_model},
    {"misc_model", "model", "missing_model", "model", has_model},
    {"color_correction", "filename", "missing_lut", "look-up table",
     [](const CheckInput& input, const std::string& name) { return input.assets.lut(name) != nullptr; }},
    {"func_instance", "file", "missing_instance", "instance",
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
        for (const AssetKey& asset : asset_keys) {
            if (!has_prefix(entity.classname(), asset.class_prefix)) continue;
            const std::string name(entity.value(asset.key));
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
