#pragma once

#include "entities/geometry/bounds.h"

namespace sconce {

/// Where the player stands.
struct Player {
    glm::dvec3 origin{0};
    Bounds body;

    /// Source's player, whose origin is at the feet, or with a low eye Quake's, whose origin is 24 units above them.
    static Player with_eye_at(const glm::dvec3& eye, double eye_height) {
        const glm::dvec3 origin = eye - glm::dvec3(0, 0, eye_height);
        const bool quake = eye_height < 32;
        return {origin, {origin - glm::dvec3(16, 16, quake ? 24 : 0), origin + glm::dvec3(16, 16, quake ? 32 : 72)}};
    }
};

}  // namespace sconce
