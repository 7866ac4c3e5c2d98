#pragma once

#include "entities/scene/scene.h"

namespace sconce {

/// The part to draw until the baker has seen `shape`. Each face borrows the light of the likest one of `old`,
/// which may be null, so that an edit does not flash.
Part stand_in(Shape shape, const Part* old);

}  // namespace sconce
