#pragma once

#include "entities/compile/compiler.h"
#include "entities/edit/edit.h"

namespace sconce {

/// Turns each `light` and `light_spot` among `objects` into a dynamic light of the same look, shadows and bounce
/// included, and each dynamic light into a baked one. Throws EditRefused.
void convert_lights(Transaction& edit, const ObjectIds& objects, const Compiler& compiler,
                    const EntityClasses& classes);

}  // namespace sconce
