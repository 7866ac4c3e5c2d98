#pragma once

#include "entities/classes/entity_class.h"
#include "entities/compile/asset_source.h"
#include "entities/edit/edit.h"

namespace sconce {

/// Adds an entity with every default of its class written out, as Hammer does.
ObjectId add_point_entity(Transaction& edit, const EntityClass& entity_class, const glm::dvec3& origin);

struct ModelChoice {
    std::string name;
    bool z_up = false;  ///< Most formats have Y up.

    /// The angles at which it stands upright.
    glm::dvec3 upright() const { return {z_up ? -90 : 0, 0, 0}; }
};

/// A power of ten, or the inches in a metre, that brings a model of unknown units to the size of a thing in a room.
double sensible_scale(const Model& model);
/// Sets the model of the props among `objects`, and their scale and angles if the model needs that. Throws EditRefused.
void dress_prop(Transaction& edit, const ObjectIds& objects, const ModelChoice& model, AssetSource& assets);

/// Makes one new entity of the solids among `objects`. Throws EditRefused.
ObjectId tie_to_entity(Transaction& edit, const ObjectIds& objects, const EntityClass& entity_class);
/// Hands the solids among `objects` back to the world.
void move_to_world(Transaction& edit, const ObjectIds& objects);

/// Sets one key on each entity among `objects`, or with no value removes it. No other key is touched.
void set_key(Transaction& edit, const ObjectIds& objects, std::string_view key,
             const std::optional<std::string>& value);

/// Also writes out the new class's defaults for the keys that an entity lacks.
void change_class(Transaction& edit, const ObjectIds& objects, const std::string& name, const EntityClasses& classes);

/// Where a spot light or a sun shines by its angle keys; nothing for any other entity.
std::optional<glm::dvec3> light_aim(const Entity& entity, Dialect dialect);
void aim_light(Entity& light, const glm::dvec3& direction, Dialect dialect);

}  // namespace sconce
