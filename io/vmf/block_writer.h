#pragma once

#include "entities/level/objects.h"

namespace sconce {

// Each starts from the object's source block and rewrites only the values that now differ from it. The slots of
// members are left for the caller to fill.

KeyNode solid_block(const Solid& solid);
/// `name` is for an entity that has no source.
KeyNode entity_block(const Entity& entity, std::string_view name);
KeyNode group_block(const Group& group);
KeyNode settings_block(const LevelSettings& settings);

}  // namespace sconce
