#pragma once

#include "entities/scene/scene.h"

namespace sconce::package {

/// Checks the indices and sizes that one part of a package gives for another, and all that a renderer would allocate or
/// divide by. Throws std::out_of_range.
void check_scene(const Scene& scene);

}  // namespace sconce::package
