#include "entities/edit/light_conversion.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "entities/base/text.h"
#include "entities/edit/entities.h"
#include "entities/geometry/angles.h"
#include "entities/scene/arrival.h"

namespace sconce {
namespace {

/// A dynamic light's range ends where it would give no more than this.
constexpr float faintest = 0.003F;

/// "r g b" with one channel at 255, and the factor that makes `color` of it.
std::pair<std::string, double> split_color(const glm::vec3& color) {
    const double top = std::max({color.r, color.g, color.b});
    const glm::dvec3 hue = top > 0 ? glm::dvec3(color) / top : glm::dvec3(1);
    return {format_vector(rounded(glm::pow(hue, glm::dvec3(1 / 2.2)) * 255.0, 1)), top};
}

std::string degrees_of(float cosine, double factor) {
    return format_number(rounded(factor * glm::degrees(std::acos(cosine)), 2));
}

void make_dynamic(Entity& entity, const Light& light) {
    const auto& falloff = std::get<SourceFalloff>(light.falloff);
    const auto [hue, strength] = split_color(light.color);
    float range = 64;
    while (range < 16000 && strength * falloff_at(falloff, range) > faintest) range *= 1.1F;
    for (const auto& [key, value] : {std::pair<const char*, std::string>{"LightColor", hue},
                                     {"Intensity", format_number(rounded(strength * unit_intensity, 1))},
                                     {"Range", format_number(std::round(range))},
                                     {"HasShadow", "1"},
                                     {"ShadowLod", "1"},
                                     {"LightType", "1"},
                                     {"_bounce", "1"}}) {
        entity.set(key, value);
    }
    if (entity.find("_quadratic_attn") == nullptr) entity.set("_quadratic_attn", "0");
    if (light.kind != Light::Kind::spot) return;
    entity.set("theta", degrees_of(light.cone.inner_cosine, 2));
    entity.set("phi", degrees_of(light.cone.outer_cosine, 2));
    entity.set("angularFallOff", format_number(rounded(light.cone.exponent, 3)));
}

void make_baked(Entity& entity, const DynamicLight& light) {
    const auto [hue, strength] = split_color(light.color * light.intensity);
    entity.set("_light", hue + " " + format_number(rounded(strength * 255, 1)));
    if (!light.switching.starts_on) entity.set("spawnflags", "1");
    if (!light.cone) return;
    entity.set("_inner_cone", degrees_of(light.cone->inner_cosine, 1));
    entity.set("_cone", degrees_of(light.cone->outer_cosine, 1));
    entity.set("_exponent", format_number(rounded(light.cone->exponent, 3)));
}

}  // namespace

void convert_lights(Transaction& edit, const ObjectIds& objects, const Compiler& compiler,
                    const EntityClasses& classes) {
    bool any = false;
    for (const ObjectId id : objects) {
        const Effects* effects = compiler.effects_of(id);
        if (effects == nullptr || !edit.level().find<Entity>(id)->is_light()) continue;
        const DynamicLight* dynamic = effects->dynamic_lights.empty() ? nullptr : effects->dynamic_lights.data();
        const Light* baked = effects->lights.empty() ? nullptr : effects->lights.data();
        if (dynamic == nullptr && baked == nullptr) continue;
        if (dynamic == nullptr && !std::holds_alternative<SourceFalloff>(baked->falloff))
            throw EditRefused("A light that follows Quake's rules has no dynamic twin.");

        const bool spot = dynamic != nullptr ? dynamic->cone.has_value() : baked->kind == Light::Kind::spot;
        const EntityClass& next = *classes.find(dynamic != nullptr ? (spot ? "light_spot" : "light")
                                                                   : (spot ? "newLight_Spot" : "newLight_Point"));
        edit.modify<Entity>(id, [&](Entity& entity) {
            for (const KeyDefinition& key : classes.find(entity.classname())->keys) {
                if (next.find_key(key.name) == nullptr) entity.erase(key.name);
            }
            dynamic != nullptr ? make_baked(entity, *dynamic) : make_dynamic(entity, *baked);
        });
        change_class(edit, {id}, next.name, classes);
        const glm::dvec3 aim =
            dynamic != nullptr ? rotation_from_angles(dynamic->angles)[0] : glm::dvec3(baked->direction);
        if (spot) edit.modify<Entity>(id, [&](Entity& entity) { aim_light(entity, aim, Dialect::source); });
        any = true;
    }
    if (!any) throw EditRefused("Select a point light or a spot light first.");
}

}  // namespace sconce
