#include "entities/compile/compile_entity.h"

#include <fmt/core.h>

#include <algorithm>

#include "entities/base/text.h"
#include "entities/compile/actors.h"
#include "entities/compile/controllers.h"
#include "entities/compile/instances.h"
#include "entities/compile/light_styles.h"
#include "entities/compile/new_lights.h"
#include "entities/compile/quake_lights.h"
#include "entities/compile/source_lights.h"
#include "entities/level/file_ids.h"

namespace sconce {
namespace {

void compile_prop(const KeyReader& keys, Shape& shape) {
    const ModelPtr model =
        fetch_asset(keys, "model", [&](const auto& name) { return keys.context().assets.model(name); });
    const double scale = keys.number_or("uniformscale", keys.number_or("modelscale", 1));
    const auto transform = keys.placement(scale > 0 ? std::clamp(scale, 1e-6, 1e5) : 1);
    if (!model || !transform) return;
    const bool fixed = same_name(keys.entity().classname(), "prop_static");
    const bool casts = !keys.flag("disableshadows");
    shape.props.push_back({.model = model,
                           .transform = *transform,
                           .casts_shadow = fixed && casts,
                           .moves = !fixed && casts,
                           .hidden = !fixed && keys.flag("StartDisabled"),
                           .stops_player = keys.number_or("solid", 6) != 0,
                           .ambient_boost = keys.flag("ambientboost"),
                           .tint = keys.has("rendercolor") ? keys.color("rendercolor") : glm::vec3(1),
                           .lighting_origin = keys.origin_of("lightingorigin")});
}

void compile_grade(const KeyReader& keys, ObjectId id, bool volume, Effects& effects) {
    GradeZone zone{
        .lut = fetch_asset(keys, "filename", [&](const auto& name) { return keys.context().assets.lut(name); }),
        .file = keys.text("filename"),
        .position = keys.vector("origin"),
        .max_weight = keys.real("maxweight", 0, 1),
        .enabled = !keys.flag("StartDisabled")};
    if (volume) {
        zone.hulls = hulls_of(keys.context().level, id);
        zone.fade_in = zone.fade_out = static_cast<float>(std::max(keys.number_or("fadeDuration", 10), 0.0));
    } else {
        const Falloff falloff{keys.real("minfalloff"), static_cast<float>(keys.number_or("maxfalloff", 1000))};
        if (falloff.near != -1 && falloff.far != -1 && falloff.near != falloff.far) zone.falloff = falloff;
        zone.fade_in = keys.real("fadeInDuration", 0);
        zone.fade_out = keys.real("fadeOutDuration", 0);
    }
    if (zone.lut && !(volume && zone.hulls.empty())) effects.grades.push_back(std::move(zone));
}

Probe compile_probe(const KeyReader& keys) {
    const auto size = static_cast<int>(std::clamp(keys.number("cubemapsize"), 0.0, 9.0));
    Probe probe{keys.vector("origin"), size > 0 ? 1 << (size - 1) : Probe().size, keys.flag("parallax")};
    if (keys.has("box_mins") && keys.has("box_maxs"))
        probe.box = {keys.vector("origin") + keys.vector("box_mins"), keys.vector("origin") + keys.vector("box_maxs")};
    // Ids may be larger than the numbers that a KeyReader admits.
    const std::optional<std::vector<double>> ids = parse_numbers(keys.text("sides"));
    for (const double side : ids ? *ids : keys.numbers("sides")) probe.sides.push_back(to_file_id(side));
    return probe;
}

}  // namespace

void compile_entity(ObjectId id, const Entity& entity, const CompileContext& context, Shape& shape, Effects& effects,
                    int& objects_left) {
    const KeyReader keys(entity, context);
    const std::string name = to_lower(entity.classname());
    Effects own;
    if ((entity.is_light() || name == "env_cubemap" || name.starts_with("info_player_")) && !keys.placement()) return;

    if (name.starts_with("newlight_")) {
        compile_new_light(keys, own);
    } else if (const bool quake = is_quake_light(entity, context.dialect());
               quake || name == "light" || name == "light_spot") {
        own.lights.push_back(quake ? compile_quake_light(keys) : compile_source_light(keys));
        own.lights.back().switching = compile_switching(keys);
    } else if (name == "env_cubemap") {
        own.probes.push_back(compile_probe(keys));
    } else if (name == "light_environment") {
        own.append({.daylight = compile_daylight(keys)});
    } else if (name == "worldspawn" && context.dialect() == Dialect::quake) {
        if (const std::optional<Light> sun = compile_quake_sun(keys)) own.lights.push_back(*sun);
    } else if (name == "color_correction" || name == "color_correction_volume") {
        compile_grade(keys, id, name.ends_with("_volume"), own);
    } else if (name.starts_with("info_player_")) {
        own.append({.start = {{keys.vector("origin"), entity.angles(), name == "info_player_start" ? 0 : 1}}});
    } else if (name.starts_with("prop_") || name == "misc_model") {
        compile_prop(keys, shape);
    } else if (name == "func_instance") {
        compile_instance(keys, shape, effects, objects_left);
    } else {
        compile_controller(keys, id, own);
    }
    own.actors.push_back(compile_actor(keys, id, own));
    effects.append(own);
}

}  // namespace sconce
