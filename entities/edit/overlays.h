#pragma once

#include "entities/level/objects.h"

namespace sconce {

/// Turns, mirrors and stretches the basis and the corners of an `info_overlay`, or of any entity with its keys.
void transform_overlay(Entity& overlay, const glm::dmat3& linear);

}  // namespace sconce
