#pragma once

#include <glm/glm.hpp>

// Source's axes: +X forward, +Y left, +Z up. Angles are (pitch, yaw, roll) in degrees; positive pitch looks down.
namespace sconce {

/// Local to world. The columns are forward, left and up. Right angles give exact zeros and ones.
glm::dmat3 rotation_from_angles(const glm::dvec3& angles);

/// The inverse of `rotation_from_angles`. Looking straight up or down, roll is 0.
glm::dvec3 angles_from_rotation(const glm::dmat3& rotation);

/// The angles, without roll, that look along `direction`.
glm::dvec3 angles_from_direction(const glm::dvec3& direction);

/// The direction in which a baked light shines. Its pitch has the other sign: -90 shines down.
glm::dvec3 light_direction(double pitch, double yaw);

/// Local to world for something that stands at `origin`.
glm::dmat4 placement(const glm::dvec3& origin, const glm::dvec3& angles, double scale = 1);

inline glm::dvec3 transform_point(const glm::dmat4& transform, const glm::dvec3& point) {
    return transform * glm::dvec4(point, 1);
}

/// Some unit vector at right angles to the unit vector `normal`.
glm::dvec3 any_perpendicular(const glm::dvec3& normal);

/// The axis (0, 1, 2) along which `vector` is longest. Ties go to Z, then X.
int dominant_axis(const glm::dvec3& vector);

}  // namespace sconce
