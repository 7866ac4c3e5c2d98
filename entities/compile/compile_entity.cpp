#include "entities/compile/compile_entity.h"

#include <fmt/core.h>

#include <algorithm>

#include "entities/base/text.h"
#include "entities/compile/compile_solid.h"
#include "entities/compile/controllers.h"
#include "entities/compile/light_styles.h"
#include "entities/compile/new_lights.h"
#include "entities/compile/quake_lights.h"
#include "entities/compile/source_lights.h"

namespace sconce {
namespace {

constexpr int max_instance_depth = 16;
/// Instances that hold instances multiply. This stops a few small files from filling memory.
constexpr int max_objects_in_an_instance = 500'000;

/// Local to world, or nothing for an entity that stands outside the world.
std::optional<glm::dmat4> placement_of(const KeyReader& keys, double scale = 1) {
    const glm::dvec3 origin = keys.vector("origin");
    if (glm::length(origin) < 2 * world_extent) return placement(origin, keys.entity().angles(), scale);
    keys.warn("origin", "it lies beyond the world; the entity is left out");
    return std::nullopt;
}

void compile_prop(const KeyReader& keys, Shape& shape) {
    const ModelPtr model =
        fetch_asset(keys, "model", [&](const auto& name) { return keys.context().assets.model(name); });
    const double scale = keys.number_or("uniformscale", keys.number_or("modelscale", 1));
    const auto transform = placement_of(keys, scale > 0 ? std::clamp(scale, 1e-6, 1e5) : 1);
    if (!model || !transform) return;
    const bool fixed = same_name(keys.entity().classname(), "prop_static");
    const bool casts = !keys.flag("disableshadows");
    shape.props.push_back({.model = model,
                           .transform = *transform,
                           .casts_shadow = fixed && casts,
                           .moves = !fixed && casts,
                           .hidden = !fixed && keys.flag("StartDisabled"),
                           .ambient_boost = keys.flag("ambientboost"),
                           .tint = keys.has("rendercolor") ? keys.color("rendercolor") : glm::vec3(1),
                           .lighting_origin = keys.origin_of("lightingorigin")});
}

void compile_grade(const KeyReader& keys, Effects& effects) {
    auto lut = fetch_asset(keys, "filename", [&](const auto& name) { return keys.context().assets.lut(name); });
    if (!lut) return;
    const Falloff falloff{static_cast<float>(keys.number("minfalloff")),
                          static_cast<float>(keys.number_or("maxfalloff", 1000))};
    const bool everywhere = falloff.near == -1 || falloff.far == -1 || falloff.near == falloff.far;
    effects.grades.push_back({std::move(lut), keys.vector("origin"), everywhere ? std::nullopt : std::optional(falloff),
                              static_cast<float>(std::clamp(keys.number("maxweight"), 0.0, 1.0)),
                              !keys.flag("StartDisabled")});
}

Probe compile_probe(const KeyReader& keys) {
    const auto size = static_cast<int>(std::clamp(keys.number("cubemapsize"), 0.0, 9.0));
    Probe probe{keys.vector("origin"), size > 0 ? 1 << (size - 1) : Probe().size, keys.flag("parallax")};
    if (keys.has("box_mins") && keys.has("box_maxs"))
        probe.box = {keys.vector("origin") + keys.vector("box_mins"), keys.vector("origin") + keys.vector("box_maxs")};
    for (const double side : keys.numbers("sides")) probe.sides.push_back(static_cast<int>(std::clamp(side, 0.0, 2e9)));
    return probe;
}

/// `level` with the variables of a `func_instance` filled into the keys of its entities.
Level with_variables(Level level, const Entity& instance) {
    std::vector<KeyValue> variables;
    for (const auto& [key, value] : instance.keys) {
        const std::size_t space = value.find(' ');
        if (!has_prefix(key, "replace") || !value.starts_with('$') || space == std::string::npos) continue;
        variables.push_back({value.substr(0, space), value.substr(space + 1)});
    }
    // Longest first, so that $color does not take the start of $color2.
    std::ranges::stable_sort(variables, std::greater(), [](const KeyValue& variable) { return variable.key.size(); });

    const auto filled = [&](std::string_view text) {
        std::string result;
        while (!text.empty()) {
            const auto found =
                std::ranges::find_if(variables, [&](const KeyValue& v) { return has_prefix(text, v.key); });
            result += found != variables.end() ? std::string_view(found->value) : text.substr(0, 1);
            text.remove_prefix(found != variables.end() ? found->key.size() : 1);
        }
        return result;
    };
    if (variables.empty()) return level;
    Level(level).for_each<Entity>([&](ObjectId id, Entity entity) {
        for (KeyValue& pair : entity.keys) pair.value = filled(pair.value);
        level.put(id, std::move(entity));
    });
    return level;
}

class EntityCompiler {
public:
    void compile(ObjectId id, const Entity& entity, const CompileContext& context, Shape& shape, Effects& effects);

private:
    void compile_instance(const KeyReader& keys, Shape& shape, Effects& effects);

    int objects_left_ = max_objects_in_an_instance;
};

void EntityCompiler::compile_instance(const KeyReader& keys, Shape& shape, Effects& effects) {
    const CompileContext& outer = keys.context();
    const auto file =
        fetch_asset(keys, "file", [&](const auto& name) { return outer.assets.instance(name, outer.file); });
    const auto transform = placement_of(keys);
    if (!file || !transform) return;

    int depth = 0;
    for (const CompileContext* holder = &outer; holder != nullptr; holder = holder->parent, ++depth) {
        if (holder->file == file->path) return keys.warn("file", "the instance holds itself; it is left out");
    }
    objects_left_ -= static_cast<int>(file->level.objects().size());
    if (depth > max_instance_depth || objects_left_ < 0) {
        return keys.warn("file", "instances nest too deeply or hold too much; this one is left out");
    }

    const Level level = with_variables(file->level, keys.entity());
    const CompileContext context{outer.classes, outer.assets, outer.materials, outer.warnings,
                                 level,         file->path,   &outer};
    Shape local_shape;
    Effects local_effects;
    level.for_each<Entity>([&](ObjectId id, const Entity& entity) {
        if (entity.hidden) return;
        if (id != ObjectId::world) compile(id, entity, context, local_shape, local_effects);
        const SolidTraits traits = SolidTraits::of(entity, context.dialect());
        for (const ObjectId solid : level.solids_of(id)) {
            if (level.is_shown(solid)) compile_solid(*level.find<Solid>(solid), traits, context, local_shape);
        }
    });
    shape.append(local_shape, *transform);
    effects.append(local_effects, *transform);
}

void EntityCompiler::compile(ObjectId id, const Entity& entity, const CompileContext& context, Shape& shape,
                             Effects& effects) {
    const KeyReader keys(entity, context);
    const std::string name = to_lower(entity.classname());
    for (const Connection& wire : entity.connections) effects.wire_targets.push_back(to_lower(wire.target));
    if (context.dialect() == Dialect::quake && !entity.is_light() && keys.has("target"))
        effects.wire_targets.push_back(to_lower(keys.text("target")));

    if ((entity.is_light() || name == "env_cubemap" || name.starts_with("info_player_")) && !placement_of(keys)) return;

    if (name.starts_with("newlight_")) {
        compile_new_light(keys, effects);
    } else if (const bool quake = is_quake_light(entity, context.dialect());
               quake || name == "light" || name == "light_spot") {
        effects.lights.push_back(quake ? compile_quake_light(keys) : compile_source_light(keys));
        effects.lights.back().switching = compile_switching(keys);
    } else if (name == "env_cubemap") {
        effects.probes.push_back(compile_probe(keys));
    } else if (name == "light_environment") {
        effects.append({.daylight = compile_daylight(keys)});
    } else if (name == "worldspawn" && context.dialect() == Dialect::quake) {
        if (const std::optional<Light> sun = compile_quake_sun(keys)) effects.lights.push_back(*sun);
    } else if (name == "color_correction") {
        compile_grade(keys, effects);
    } else if (name.starts_with("info_player_")) {
        effects.append({.start = {{keys.vector("origin"), entity.angles(), name == "info_player_start" ? 0 : 1}}});
    } else if (name.starts_with("prop_") || name == "misc_model") {
        compile_prop(keys, shape);
    } else if (name == "func_instance") {
        compile_instance(keys, shape, effects);
    } else {
        compile_controller(keys, id, effects);
    }
}

}  // namespace

void compile_entity(ObjectId id, const Entity& entity, const CompileContext& context, Shape& shape, Effects& effects) {
    EntityCompiler().compile(id, entity, context, shape, effects);
}

}  // namespace sconce
