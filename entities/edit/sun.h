#pragma once

#include "entities/edit/edit.h"

// A level has one sun: only its first `light_environment` counts.

namespace sconce {

/// The shown `light_environment` entities, in file order.
std::vector<ObjectId> suns_of(const Level& level);

/// Makes `sun` the only one. It takes over the name, the wires and the bearing of the one that counted, and a Quake
/// world loses its own sun and sky light.
void replace_sun(Transaction& edit, ObjectId sun);

}  // namespace sconce
