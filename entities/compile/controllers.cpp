#include "entities/compile/controllers.h"

#include <optional>
#include <ranges>
#include <string>
#include <tuple>
#include <variant>
#include <vector>

#include "entities/compile/actors.h"
#include "entities/geometry/angles.h"
#include "entities/logic/controls.h"

namespace sconce {
namespace {

DistanceFog compile_fog(const KeyReader& keys) {
    const glm::dvec3 along =
        keys.flag("use_angles") ? -rotation_from_angles(keys.entity().angles())[0] : keys.vector("fogdir");
    return {keys.flag("fogenable"),
            keys.color("fogcolor"),
            keys.color(keys.flag("fogblend") ? "fogcolor2" : "fogcolor"),
            glm::length(along) > 0 ? glm::normalize(along) : glm::dvec3(1, 0, 0),
            keys.real("fogstart"),
            keys.real("fogend"),
            keys.real("fogmaxdensity", 0, 1),
            keys.real("foglerptime", 0)};
}

FogVolume compile_fog_volume(const KeyReader& keys, const Bounds& box) {
    FogVolume volume{.enabled = keys.flag("Enabled"),
                     .box = box,
                     .ellipsoid = keys.flag("XogType"),
                     .coloring = keys.choice("colorMode", FogVolume::Coloring::by_direction),
                     .top_color = keys.color("colorTop"),
                     .bottom_color = keys.color("colorBottom"),
                     .color_heights = {keys.real("htZColStart"), keys.real("htZColEnd")},
                     .start = keys.real("distStart", 0),
                     .end = keys.real("distEnd", 0),
                     .density = keys.real("distDensity", 0, 100),
                     .opacity_offsets = {keys.real("opacityOffsetBottom"), keys.real("opacityOffsetTop")},
                     .noise = {{{keys.triple("noise1Tiling"), keys.triple("noise1ScrollSpeed")},
                                {keys.triple("noise2Tiling"), keys.triple("noise2ScrollSpeed")}}},
                     .noise_contrast = keys.real("noiseContrast", 0, 100),
                     .noise_multiplier = keys.real("noiseMultiplier", 0, 100)};
    if (keys.flag("EnableVol_Height")) volume.thinning = {keys.real("htZStart"), keys.real("htZEnd")};
    return volume;
}

Tonemap compile_tonemap(const KeyReader& keys) {
    const float fixed = keys.real("tonemapscale", 0, 1e4);
    return {.least = keys.real("autoexposuremin", 1e-3, 1e4),
            .most = keys.real("autoexposuremax", 1e-3, 1e4),
            .bright_share = keys.real("percentbrightpixels", 0, 100) / 100,
            .target = keys.real("percenttarget", 1, 99) / 100,
            .least_median = keys.real("minavglum", 0, 99) / 100,
            .sticky = keys.flag("stickybin"),
            .rate = keys.real("rate", 0.01, 1000),
            .fixed = fixed > 0 ? std::optional(fixed) : std::nullopt,
            .bloom = keys.real("bloomscale", 0, 100)};
}

ShadowSettings compile_shadow_settings(const KeyReader& keys) {
    ShadowSettings settings{.sun_cascades = !keys.flag("disableallshadows")};
    if (keys.number("filter") >= 0) settings.filter = keys.choice("filter", ShadowFilter::pcss);
    if (keys.number("atlassize") > 0) settings.atlas_size = static_cast<int>(keys.number("atlassize"));
    if (keys.number("updatesperframe") >= 1)
        settings.updates_per_frame = static_cast<int>(keys.number("updatesperframe"));
    return settings;
}

}  // namespace

void compile_controller(const KeyReader& keys, ObjectId id, Effects& effects) {
    const std::string name = to_lower(keys.entity().classname());
    std::vector<Effects::Controller>& controllers = effects.controllers;
    if (name == "env_fog_controller") {
        controllers.emplace_back(compile_fog(keys));
    } else if (name == "newxog_volume") {
        Bounds box;
        for (const Hull& hull : hulls_of(keys.context().level, id)) box.add(hull.bounds);
        if (!box.empty()) effects.fog_volumes.push_back(compile_fog_volume(keys, box));
    } else if (name == "env_tonemap_controller") {
        controllers.emplace_back(compile_tonemap(keys));
    } else if (name == "env_ssao") {
        controllers.emplace_back(
            Occlusion{keys.flag("enabled"), keys.real("radius", 0.1), keys.real("tightradius", 0.1),
                      keys.real("fullocclusion", 0), keys.real("noocclusion", 0), keys.real("power", 0.01, 100),
                      keys.real("strength", 0, 100), keys.real("direct", 0, 1), keys.real("screencap", 0.001, 1)});
    } else if (name == "env_dof_controller") {
        controllers.emplace_back(Focus{keys.flag("enabled"), keys.real("focus_distance", 0),
                                       keys.real("sharp_range", 0), keys.real("blurred_range", 0),
                                       keys.real("amount", 0, 100)});
    } else if (name == "env_film") {
        controllers.emplace_back(
            Film{keys.real("motionblur", 0, 100), keys.real("grain", 0, 1), keys.flag("gammablending")});
    } else if (name == "shadow_control") {
        controllers.emplace_back(compile_shadow_settings(keys));
    }
}

void apply_controllers(std::span<const Effects::Controller> controllers, Ambience& ambience) {
    auto slots =
        std::tie(ambience.fog, ambience.tonemap, ambience.occlusion, ambience.focus, ambience.film, ambience.shadows);
    for (const Effects::Controller& controller : std::views::reverse(controllers))
        std::visit([&]<typename Kind>(const Kind& own) { std::get<Kind&>(slots) = own; }, controller);
}

void apply_first_inputs(Scene& scene) {
    Controls controls(scene);
    for (const Actor& starter : scene.actors) {
        if (!std::holds_alternative<Starter>(starter.behaviour)) continue;
        for (const Wire& wire : starter.wires) {
            const Command command(wire.input, wire.parameter);
            if (wire.delay > 0 || !same_name(wire.output, "OnMapSpawn") || !has_prefix(command.name, "Set")) continue;
            for (const Actor& actor : scene.actors) {
                const bool sets_the_look =
                    actor.control == Actor::Control::tonemap || actor.control == Actor::Control::fog;
                if (sets_the_look &&
                    (is_named_by(actor.name, wire.target) || is_named_by(actor.classname, wire.target)))
                    controls.obey(actor, command);
            }
        }
    }
}

}  // namespace sconce
