#pragma once

#include <array>
#include <map>
#include <vector>

#include "entities/scene/obstacles.h"

namespace sconce {

/// Where a moving box is stopped.
struct Impact {
    double share = 1;  ///< Of the way that is free.
    glm::dvec3 normal{0};
    bool stuck = false;  ///< It starts inside something.
};

/// Moves boxes through brushes, curved faces and the triangles of props.
class Collider {
public:
    /// A box stops this far from what it hits, so that it can slide along it.
    static constexpr double gap = 1.0 / 32;

    Impact sweep(const Obstacles& obstacles, const Bounds& box, const glm::dvec3& way);

private:
    struct IndexedModel {
        std::vector<std::array<glm::vec3, 3>> triangles;
        SpatialIndex index;
    };

    const IndexedModel& indexed(const ModelPtr& model);

    std::map<ModelPtr, IndexedModel> models_;
};

}  // namespace sconce
