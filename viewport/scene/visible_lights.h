#pragma once

#include <span>
#include <vector>

#include "viewport/frame.h"

namespace sconce {

/// A dynamic light that is on and reaches into view.
struct VisibleLight {
    const DynamicLight* source;
    float strength;    ///< Its intensity, times its style.
    glm::mat3 axes;    ///< Right, up and forward.
    glm::vec3 center;  ///< Of a sphere round all that it lights.
    float radius;
    float cone_tangent;   ///< Of half the outer angle; 0 for a point.
    int first_slot = -1;  ///< Of its shadow maps, if it has any.
};

std::vector<VisibleLight> visible_lights(const Frame& frame, std::span<const Frustum> frustums);

}  // namespace sconce
