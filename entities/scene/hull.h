#pragma once

#include <algorithm>
#include <vector>

#include "entities/geometry/bounds.h"
#include "entities/geometry/plane.h"

namespace sconce {

/// The space inside one brush of a trigger or a volume.
struct Hull {
    std::vector<Plane> planes;
    Bounds bounds;

    bool touches(const Bounds& box) const {
        return bounds.overlaps(box) && std::ranges::all_of(planes, [&](const Plane& plane) {
                   return plane.distance(box.center()) < glm::dot(glm::abs(plane.normal), box.size() / 2.0);
               });
    }

    /// After a rotation and a shift.
    Hull transformed(const glm::dmat4& transform) const {
        Hull moved{{}, bounds.transformed(transform)};
        for (const auto& [normal, offset] : planes)
            moved.planes.push_back(
                Plane::at(transform * glm::dvec4(normal * offset, 1), glm::dmat3(transform) * normal));
        return moved;
    }

    bool operator==(const Hull&) const = default;
};

inline bool any_touches(const std::vector<Hull>& hulls, const Bounds& box) {
    return std::ranges::any_of(hulls, [&](const Hull& hull) { return hull.touches(box); });
}

}  // namespace sconce
