#include "entities/edit/entities.h"

#include <algorithm>

#include "entities/base/diagnostics.h"
#include "entities/base/text.h"
#include "entities/compile/source_lights.h"
#include "entities/edit/objects.h"
#include "entities/edit/savable.h"
#include "entities/geometry/angles.h"

namespace sconce {
namespace {

void add_defaults(Entity& entity, const EntityClass& entity_class) {
    for (const KeyDefinition& key : entity_class.keys) {
        if (!key.default_value.empty() && entity.find(key.name) == nullptr) entity.set(key.name, key.default_value);
    }
}

Entity new_entity(Transaction& edit, const EntityClass& entity_class) {
    Entity entity{.keys = {{"id", std::to_string(edit.new_file_id())}, {"classname", entity_class.name}}};
    add_defaults(entity, entity_class);
    entity.editor.color = entity_class.color.value_or(entity.editor.color);
    return entity;
}

void set_owner(Transaction& edit, const ObjectIds& objects, ObjectId owner, const glm::ivec3& color) {
    ObjectIds old_owners;
    for (const ObjectId id : objects) {
        edit.modify<Solid>(id, [&](Solid& solid) {
            if (solid.owner == owner) return;
            old_owners.insert(solid.owner);
            solid.owner = owner;
            solid.editor.group = 0;
            solid.editor.color = color;
        });
    }
    erase_if_emptied(edit, old_owners);
}

}  // namespace

ObjectId add_point_entity(Transaction& edit, const EntityClass& entity_class, const glm::dvec3& origin) {
    Entity entity = new_entity(edit, entity_class);
    entity.set("origin", format_vector(rounded(origin, 3)));
    return edit.add(std::move(entity));
}

double sensible_scale(const Model& model) {
    const double longest = std::max({model.bounds.size().x, model.bounds.size().y, model.bounds.size().z});
    if (longest >= 8 && longest <= 2048) return 1;
    if (longest >= 0.2 && longest < 8) return 39.37;
    return longest > 0 ? std::pow(10, std::round(std::log10(100 / longest))) : 1;
}

void dress_prop(Transaction& edit, const ObjectIds& objects, const ModelChoice& model, AssetSource& assets) {
    ModelPtr found;
    try {
        found = assets.model(model.name);
    } catch (const InputError& error) {
        throw EditRefused(error.what());
    }
    set_key(edit, objects, "model", model.name);
    if (model.z_up) set_key(edit, objects, "angles", format_vector(model.upright()));
    for (const ObjectId id : objects) {
        edit.modify<Entity>(id, [&](Entity& prop) {
            const char* key = same_name(prop.classname(), "prop_static") ? "uniformscale" : "modelscale";
            if (found && sensible_scale(*found) != 1) prop.set(key, format_number(sensible_scale(*found)));
        });
    }
}

ObjectId tie_to_entity(Transaction& edit, const ObjectIds& objects, const EntityClass& entity_class) {
    bool any = false;
    for (const ObjectId id : objects) {
        const auto* solid = edit.level().find<Solid>(id);
        if (solid != nullptr && solid->has_displacement())
            throw EditRefused("A brush with a displacement must stay in the world.");
        any |= solid != nullptr;
    }
    if (!any) throw EditRefused("Select the brushes to tie to an entity.");
    const Entity entity = new_entity(edit, entity_class);
    const ObjectId owner = edit.add(entity);
    set_owner(edit, objects, owner, entity.editor.color);
    return owner;
}

void move_to_world(Transaction& edit, const ObjectIds& objects) {
    set_owner(edit, objects, ObjectId::world, EditorInfo().color);
}

void set_key(Transaction& edit, const ObjectIds& objects, std::string_view key,
             const std::optional<std::string>& value) {
    if (trim(key).empty()) throw EditRefused("A key needs a name.");
    if (same_name(key, "classname") && (objects.contains(ObjectId::world) || trim(value.value_or("")).empty())) {
        throw EditRefused(objects.contains(ObjectId::world) ? "The world keeps its class."
                                                            : "An entity needs a class.");
    }
    refuse_unsavable(std::string(key) + value.value_or(""));
    for (const ObjectId id : objects) {
        edit.modify<Entity>(id, [&](Entity& entity) { value ? entity.set(key, *value) : entity.erase(key); });
    }
}

void change_class(Transaction& edit, const ObjectIds& objects, const std::string& name, const EntityClasses& classes) {
    for (const ObjectId id : objects) {
        if (edit.level().find<Entity>(id)->classname() == name) continue;
        set_key(edit, {id}, "classname", name);
        const EntityClass* described = classes.describe(*edit.level().find<Entity>(id), edit.level().dialect());
        if (described != nullptr && described->kind != EntityClass::Kind::base)
            edit.modify<Entity>(id, [&](Entity& entity) { add_defaults(entity, *described); });
    }
}

std::optional<glm::dvec3> light_aim(const Entity& entity, Dialect dialect) {
    if (is_quake_light(entity, dialect)) {
        const std::optional<glm::dvec3> mangle = parse_vector(entity.value("mangle"));
        return mangle ? std::optional(light_direction(mangle->y, mangle->x)) : std::nullopt;
    }
    if (!same_name(entity.classname(), "light_spot") && !same_name(entity.classname(), "light_environment"))
        return std::nullopt;
    const glm::dvec2 aim = light_pitch_and_yaw(entity);
    return light_direction(aim.x, aim.y);
}

void aim_light(Entity& light, const glm::dvec3& direction, Dialect dialect) {
    const glm::dvec3 angles = rounded(angles_from_direction(direction) * glm::dvec3(-1, 1, 0), 2);
    if (has_prefix(light.classname(), "newLight_")) return light.set("angles", format_vector({-angles.x, angles.y, 0}));
    if (is_quake_light(light, dialect)) return light.set("mangle", format_vector({angles.y, angles.x, 0}));
    light.set("angles", format_vector(angles));
    light.set("pitch", format_number(angles.x));
    light.erase("angle");
}

}  // namespace sconce
