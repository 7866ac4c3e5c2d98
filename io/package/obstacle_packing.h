#pragma once

#include <span>
#include <vector>

#include "entities/scene/scene.h"

namespace sconce::package {

/// The brushes and curved faces of some shapes as one list of numbers. Each starts with its kind.
///
///     brush:  0, stops the player, solidity, count of faces; for each face: role, plane normal, plane offset
///     curved: 1, stops the player, blocks light, rows, columns; for each point: position
///
/// A brush ends with the two corners of its bounds.
std::vector<double> pack_obstacles(std::span<const Part> parts);

/// One shape for each. Faces have planes but no polygons. Throws std::out_of_range.
std::vector<Shape> unpack_obstacles(std::span<const double> numbers);

}  // namespace sconce::package
