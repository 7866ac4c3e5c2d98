#include "entities/scene/scene.h"

namespace sconce {

float falloff_weight(float distance, Falloff falloff) {
    return 1 - glm::clamp((distance - falloff.near) / (falloff.far - falloff.near), 0.0F, 1.0F);
}

Bounds Scene::bounds() const {
    Bounds result;
    for (const auto& [id, part] : parts) {
        for (const Mesh& mesh : *part.meshes) {
            if (mesh.layer != MeshLayer::game) continue;
            for (const Vertex& vertex : mesh.vertices) result.add(vertex.position);
        }
        for (const Prop& prop : part.shape->props) result.add(prop.bounds());
    }
    return result;
}

Camera Scene::start_camera(double fov, double aspect) const {
    if (player_start) return {player_start->position, player_start->angles, fov};
    return Camera::framing(bounds(), {35, 45, 0}, fov, aspect);
}

std::vector<WeightedLut> Scene::grades_at(const glm::dvec3& eye) const {
    const glm::vec3 player = glm::vec3(eye) - glm::vec3(0, 0, eye_height);
    std::vector<WeightedLut> result;
    for (const PointGrade& grade : grades) {
        const float nearness =
            grade.falloff ? falloff_weight(glm::distance(player, grade.position), *grade.falloff) : 1;
        if (grade.enabled && nearness * grade.max_weight > 0)
            result.push_back({grade.lut, nearness * grade.max_weight});
    }
    return result;
}

SceneChanges all_parts(const Scene& scene) {
    SceneChanges changes;
    for (const auto& [id, part] : scene.parts) changes.insert(changes.end(), id);
    return changes;
}

}  // namespace sconce
