#pragma once

#include "entities/classes/entity_class.h"
#include "entities/level/level.h"

namespace sconce {

/// What a new level starts as: a sealed room with a lamp and a player start.
Level lit_room(const EntityClasses& classes);

}  // namespace sconce
