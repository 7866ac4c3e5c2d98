#pragma once

#include "entities/level/level.h"

namespace sconce {

/// Files the objects of a map that TrenchBroom saved: its layers become visgroups and its groups groups. A layer that
/// is left out of exports is hidden. The `func_group` entities that stand for them stay, since they may have keys.
void adopt_layers_and_groups(Level& level);

}  // namespace sconce
