#pragma once

#include <unordered_map>

#include "lighting/bake_input.h"

namespace sconce {

/// The normals at the corners of each face that is smoothed with a neighbour: those that share a corner and a group.
using CornerNormals = std::unordered_map<const Face*, std::vector<glm::vec3>>;
CornerNormals smooth_corners(const Shapes& shapes);

}  // namespace sconce
