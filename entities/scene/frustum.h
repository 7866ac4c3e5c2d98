#pragma once

#include <algorithm>
#include <array>

#include "entities/scene/camera.h"

namespace sconce {

/// The endless pyramid that a camera sees.
class Frustum {
public:
    /// `directions` is as `Camera::view_directions`.
    Frustum(const glm::dvec3& eye, const glm::dmat3& directions) {
        const glm::dmat3 rows = glm::transpose(glm::inverse(directions));
        for (int i = 0; i < 4; ++i)
            sides_[i] = Plane::at(eye, glm::normalize(rows[i / 2] * (i % 2 == 0 ? 1.0 : -1.0) - rows[2]));
        sides_[4] = Plane::at(eye, -glm::normalize(rows[2]));
    }
    Frustum(const Camera& camera, double aspect) : Frustum(camera.position, camera.view_directions(aspect)) {}

    // False only for what lies wholly outside.
    bool may_hold(const Bounds& box) const {
        return std::ranges::all_of(sides_, [&](const Plane& side) {
            return side.distance(box.center()) <= glm::dot(glm::abs(side.normal), box.size() / 2.0);
        });
    }
    bool may_hold(const glm::dvec3& center, double radius) const {
        return std::ranges::all_of(sides_, [&](const Plane& side) { return side.distance(center) <= radius; });
    }

private:
    std::array<Plane, 5> sides_;
};

}  // namespace sconce
