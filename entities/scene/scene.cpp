#include "entities/scene/scene.h"

namespace sconce {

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
    GradeFader fader;
    fader.follow(grades, player_at(eye), std::nullopt);
    return fader.grades(grades);
}

SceneChanges all_parts(const Scene& scene) {
    SceneChanges changes;
    for (const auto& [id, part] : scene.parts) changes.insert(changes.end(), id);
    return changes;
}

}  // namespace sconce
