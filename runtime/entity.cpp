#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <ranges>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "entities/base/text.h"
#include "entities/geometry/angles.h"
#include "runtime/handles.h"

using namespace sconce;

namespace {

ActorId actor_of(const sconce_world* world, sconce_entity entity) {
    if (!given(world, "the world").simulation.exists(entity - 1)) throw NotFound("there is no such entity");
    return entity - 1;
}

/// From the level, which never changes. They can be read after the entity has gone.
std::span<const Actor::Key> keys_of(const sconce_world* world, sconce_entity entity) {
    const std::vector<Actor>& actors = given(world, "the world").level->actors;
    return entity - 1 < actors.size() ? actors[entity - 1].keys : std::span<const Actor::Key>();
}

ModelPtr model_named(const Scene& scene, std::string_view name) {
    const auto names_it = [&](const Actor::Key& key) {
        return same_name(key.name, "model") && asset_key(key.value) == asset_key(name);
    };
    for (const Actor& actor : scene.actors) {
        if (actor.parts.empty() || std::ranges::none_of(actor.keys, names_it)) continue;
        if (const std::vector<Prop>& props = scene.parts.at(actor.parts.back()).shape->props; !props.empty())
            return props[0].model;
    }
    throw NotFound(fmt::format("no prop_dynamic of the level has the model '{}'", name));
}

}  // namespace

sconce_entity sconce_world_find(const sconce_world* world, const char* target, sconce_entity after) {
    return guarded([&]() -> sconce_entity {
        const Simulation& simulation = given(world, "the world").simulation;
        const std::vector<ActorId> named = target != nullptr ? simulation.find(target) : std::vector<ActorId>();
        for (ActorId id = after; id < simulation.scene().actors.size(); ++id) {
            if (simulation.exists(id) && (target == nullptr || std::ranges::binary_search(named, id))) return id + 1;
        }
        throw NotFound("no further entity matches");
    });
}

const char* sconce_entity_value(const sconce_world* world, sconce_entity entity, const char* key) {
    return guarded([&] {
        for (const Actor::Key& own : std::views::reverse(keys_of(world, entity))) {
            if (same_name(own.name, &given(key, "the key"))) return own.value.c_str();
        }
        throw NotFound("the entity has no such key");
    });
}

const char* sconce_entity_key(const sconce_world* world, sconce_entity entity, size_t index) {
    return guarded([&] {
        if (index >= keys_of(world, entity).size()) throw NotFound("the entity has no further key");
        return keys_of(world, entity)[index].name.c_str();
    });
}

int sconce_world_fire(sconce_world* world, sconce_entity entity, const char* output) {
    return guarded([&] {
        const ActorId id = actor_of(world, entity);
        world->simulation.fire(id, &given(output, "the output"));
        return 1;
    });
}

int sconce_entity_get_pose(const sconce_world* world, sconce_entity entity, double position[3], double angles[3]) {
    return guarded([&] {
        const ActorId id = actor_of(world, entity);
        const glm::dmat4 placed = world->simulation.placement_of(id);
        const glm::dvec3 turn = angles_from_rotation(placed);
        std::copy_n(&placed[3][0], 3, &given(position, "the position"));
        std::copy_n(&turn[0], 3, &given(angles, "the angles"));
        return 1;
    });
}

int sconce_entity_set_pose(sconce_world* world, sconce_entity entity, const double position[3],
                           const double angles[3]) {
    return guarded([&] {
        const ActorId id = actor_of(world, entity);
        world->simulation.place(id,
                                placement(given_vector(position, "the position"), given_vector(angles, "the angles")));
        return 1;
    });
}

int sconce_entity_remove(sconce_world* world, sconce_entity entity) {
    return guarded([&] {
        const ActorId id = actor_of(world, entity);
        world->simulation.remove(id);
        return 1;
    });
}

sconce_entity sconce_world_add_light(sconce_world* world, const sconce_light* light) {
    return guarded([&] {
        const auto& [position, angles, color, range, inner, outer, shadow] = given(light, "the light");
        require(range > 0 && outer >= 0 && outer <= 180, "the range or the cone is impossible");
        require(shadow == 0 || shadow == 256 || shadow == 512 || shadow == 1024,
                "the shadow size is not 0, 256, 512 or 1024");
        DynamicLight lamp{.position = given_vector(position, "the position"),
                          .angles = given_vector(angles, "the angles"),
                          .color = glm::max(glm::make_vec3(color), 0.0F),
                          .intensity = 1,
                          .range = range};
        if (outer > 0)
            lamp.cone = {std::cos(glm::radians(std::min(inner, outer) / 2)), std::cos(glm::radians(outer / 2))};
        if (shadow > 0) lamp.shadow = {LightShadow::Mobility::stationary, shadow};
        return given(world, "the world").simulation.add_light(std::move(lamp)) + 1;
    });
}

sconce_entity sconce_world_add_prop(sconce_world* world, const char* model, const double position[3],
                                    const double angles[3], double scale) {
    return guarded([&] {
        require(scale >= 1e-6 && scale <= 1e5, "the scale is out of range");
        const Prop prop{
            .model = model_named(*given(world, "the world").level, &given(model, "the model")),
            .transform = placement(given_vector(position, "the position"), given_vector(angles, "the angles"), scale),
            .casts_shadow = false,
            .moves = true};
        return world->simulation.add_prop(prop) + 1;
    });
}
