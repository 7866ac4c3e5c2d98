#pragma once

#include "entities/geometry/angles.h"
#include "entities/geometry/ray.h"

namespace sconce {

/// A perspective camera in level space. Pixels count from the top left corner.
struct Camera {
    static constexpr double near_distance = 1;

    glm::dvec3 position{0};
    glm::dvec3 angles{0};  ///< Pitch, yaw, roll.
    double fov = 90;       ///< Horizontal, in degrees.

    /// A camera that looks along `angles` and has all of `bounds` in view.
    static Camera framing(const Bounds& bounds, const glm::dvec3& angles, double fov, double aspect);

    glm::dvec3 forward() const { return rotation_from_angles(angles)[0]; }

    /// World to clip space. Depth is reversed and endless: z/w is 1 at `near_distance` and falls to 0 far away.
    glm::dmat4 view_projection(double aspect) const;

    /// Takes (x, y, 1), with x and y from -1 to 1 rightwards and up, to the direction seen there.
    glm::dmat3 view_directions(double aspect) const;

    Ray ray_through(const glm::dvec2& pixel, const glm::dvec2& view_size) const;

    bool operator==(const Camera&) const = default;
};

}  // namespace sconce
