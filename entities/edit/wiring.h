#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "entities/classes/entity_class.h"
#include "entities/edit/edit.h"
#include "entities/level/document.h"

namespace sconce {

/// Replaces all wires of an entity. Throws EditRefused for what a VMF cannot hold.
void set_connections(Transaction& edit, ObjectId entity, std::vector<Connection> connections);

/// The entities that a wire of `from` leads to: by name or, if none has it, by class.
ObjectIds wire_targets(const Level& level, ObjectId from, std::string_view target);

/// What a field of a wire may usefully be.
std::vector<std::string> output_names(const Entity& entity, const EntityClasses& classes);
std::vector<std::string> target_names(const Level& level);
std::vector<std::string> input_names(const Level& level, const ObjectIds& targets, const EntityClasses& classes);

}  // namespace sconce
