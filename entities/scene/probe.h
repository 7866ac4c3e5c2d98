#pragma once

#include <optional>
#include <vector>

#include "entities/geometry/bounds.h"

namespace sconce {

/// A place from which the surroundings are captured, for faces to reflect.
struct Probe {
    glm::vec3 position{0};
    int size = 32;          ///< Pixels along a side of its cube.
    bool parallax = false;  ///< Reflections are aimed at the walls of `box`, not at endless distance.
    /// If the level gives none, the baker fits one to the room.
    std::optional<Bounds> box;
    std::vector<int> sides;  ///< The file ids of the faces that take it even if another is nearer.

    bool operator==(const Probe&) const = default;
};

}  // namespace sconce
