#pragma once

#include "entities/compile/compile_context.h"

namespace sconce {

/// Adds what an entity's keys ask for: a light, a grade, a player start, a prop, or all that is in an instance.
/// Its own solids are compiled apart.
/// `objects_left` is how many more objects instances may bring in.
void compile_entity(ObjectId id, const Entity& entity, const CompileContext& context, Shape& shape, Effects& effects,
                    int& objects_left);

}  // namespace sconce
