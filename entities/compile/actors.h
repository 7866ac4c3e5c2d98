#pragma once

#include <vector>

#include "entities/compile/key_reader.h"

namespace sconce {

/// One for each valid solid of an entity.
std::vector<Hull> hulls_of(const Level& level, ObjectId entity);

/// The entity as the level's logic knows it. `own` is all else that it has been compiled to.
Actor compile_actor(const KeyReader& keys, ObjectId id, const Effects& own);

}  // namespace sconce
