#include "lighting/layout/smoothing_groups.h"

#include <algorithm>

namespace sconce {

CornerNormals smooth_corners(const BakeShapes& shapes) {
    const auto place_of = [](const glm::dvec3& corner) {
        return std::array{std::lround(corner.x * 8), std::lround(corner.y * 8), std::lround(corner.z * 8)};
    };
    std::map<std::array<long, 3>, std::vector<const BakeFace*>> meeting;
    std::vector<const BakeFace*> faces;
    for (const auto& [id, shape] : shapes) {
        for (const BakeBrush& brush : shape->brushes) {
            for (const BakeFace& face : brush.faces) {
                if (face.smoothing_groups == 0 || !face.material.takes_light) continue;
                faces.push_back(&face);
                for (const glm::dvec3& corner : face.polygon) meeting[place_of(corner)].push_back(&face);
            }
        }
    }

    CornerNormals normals;
    for (const BakeFace* face : faces) {
        std::vector<glm::vec3> own;
        bool bent = false;
        for (const glm::dvec3& corner : face->polygon) {
            // Each direction counts once, however many faces lie in its plane.
            std::vector<glm::dvec3> directions{face->plane.normal};
            for (const BakeFace* other : meeting[place_of(corner)]) {
                const auto same = [&](const glm::dvec3& known) {
                    return glm::dot(known, other->plane.normal) > 0.9999;
                };
                const bool joins = (other->smoothing_groups & face->smoothing_groups) != 0 &&
                                   glm::dot(other->plane.normal, face->plane.normal) > -0.01;
                if (joins && std::ranges::none_of(directions, same)) directions.push_back(other->plane.normal);
            }
            own.emplace_back(glm::normalize(center(directions)));
            bent |= directions.size() > 1;
        }
        if (bent) normals[face] = std::move(own);
    }
    return normals;
}

}  // namespace sconce
