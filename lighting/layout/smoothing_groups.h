#pragma once

#include <unordered_map>

#include "lighting/input/bake_input.h"

namespace sconce {

/// The normals at the corners of each face that is smoothed with a neighbour: those that share a corner and a group.
using CornerNormals = std::unordered_map<const BakeFace*, std::vector<glm::vec3>>;
CornerNormals smooth_corners(const BakeShapes& shapes);

}  // namespace sconce
