#pragma once

#include "entities/classes/entity_class.h"
#include "entities/edit/edit.h"

// Edits of whole objects of any kind. A set of objects is "whole" if it holds the members of its groups and entities.

namespace sconce {

/// `objects` and all that belongs with them: their entities and outermost groups, and every shown member of those.
ObjectIds with_relatives(const Level& level, const ObjectIds& objects);
/// `objects` and the members of their entities and groups, hidden ones too.
ObjectIds with_members(const Level& level, const ObjectIds& objects);

/// Also removes the brush entities and groups that this leaves empty.
void erase_objects(Transaction& edit, const ObjectIds& objects);
/// Removes those of `owners` that have no solids left, and every empty group.
void erase_if_emptied(Transaction& edit, const ObjectIds& owners);

/// Adds copies of whole `objects` of `source`, which may be the level being edited, and returns the copies. In the
/// level itself, a solid copied without its entity joins that entity. Keys that list faces, the well-known ones and
/// those that `classes` describe, then name the copies of those faces.
ObjectIds copy_objects(Transaction& edit, const Level& source, const ObjectIds& objects,
                       const EntityClasses& classes = {});

/// A level that holds only copies of `objects`: what goes on the clipboard. Faces keep their ids.
Level extract_objects(const Level& level, const ObjectIds& objects);
/// Every solid, entity and group.
ObjectIds all_objects(const Level& level);

}  // namespace sconce
