#include "lighting/input/bake_shape.h"

namespace sconce {
namespace {

void clear_shading(BakeMaterial& material) {
    material.bumped = false;
    material.reflectivity = glm::vec3(0);
    material.emission = glm::vec3(0);
}

/// Clears what is known not to matter to a ray. All else counts, so a new field can cost time but never a wrong result.
BakeShape as_occluder(BakeShape shape) {
    for (BakeBrush& brush : shape.brushes) {
        for (BakeFace& face : brush.faces) {
            clear_shading(face.material);
            face.tangent_frame = glm::mat3(1);
            face.repeats_per_area = glm::dvec3(0);
            face.luxel_size = 0;
            face.smoothing_groups = 0;
        }
    }
    for (BakeCurvedFace& face : shape.curved) {
        clear_shading(face.material);
        face.uvs.clear();
        face.luxel_size = 0;
    }
    std::erase_if(shape.props, [](const BakeProp& prop) { return !prop.casts_shadow(); });
    return shape;
}

}  // namespace

std::vector<Vertex> BakeCurvedFace::vertices() const {
    CurvedFace face{.grid = {.rows = rows, .columns = columns}};
    face.grid.points.reserve(positions.size());
    for (std::size_t i = 0; i < positions.size(); ++i) face.grid.points.push_back({positions[i], uvs[i]});
    return face.vertices();
}

Bounds BakeShape::bounds() const {
    Bounds result;
    for (const BakeBrush& brush : brushes) result.add(brush.bounds);
    for (const BakeCurvedFace& face : curved) {
        for (const glm::dvec3& position : face.positions) result.add(position);
    }
    for (const BakeProp& prop : props) result.add(prop.bounds);
    return result;
}

bool blocks_alike(const BakeShape& a, const BakeShape& b) {
    return &a == &b || as_occluder(a) == as_occluder(b);
}

}  // namespace sconce
