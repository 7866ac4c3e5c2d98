#include "app/editing/viewpoints.h"

#include "app/editing/picking.h"
#include "entities/geometry/angles.h"

namespace sconce {
namespace {

constexpr double cramped = 100;  // Units.
constexpr double elbow_room = 16;
constexpr std::size_t most_lamps_tried = 24;

/// The harmonic mean of the distances in view, which a near wall pulls down. 0 for a lamp's view into the void.
double openness(const Workspace& workspace, const Camera& camera) {
    double nearness = 0;
    for (int i = 0; i < 6; ++i) {
        const auto hit = surface_under(workspace, {{.camera = camera, .size = {4, 3}}, {1 + i % 3, 1 + i / 3}});
        if (!hit && i / 3 == 1 && camera != workspace.project().scene().player_start) return 0;
        nearness += hit ? 1 / std::max(hit->distance, 1.0) : 1e-3;
    }
    return 6 / nearness;
}

std::optional<ObjectIndex::Hit> surface_toward(const Workspace& workspace, const Ray& ray) {
    return surface_under(workspace,
                         {{.camera = {ray.origin, angles_from_direction(ray.direction)}, .size = {2, 2}}, {1, 1}});
}

}  // namespace

std::optional<Camera> opening_camera(const Workspace& workspace) {
    const LevelSettings& settings = workspace.level().settings();
    const Scene& scene = workspace.project().scene();
    std::optional<Camera> best = scene.player_start;
    if (settings.active_camera >= 0 && settings.active_camera < std::ssize(settings.cameras)) {
        const SavedCamera& saved = settings.cameras[settings.active_camera];
        return Camera{saved.position, angles_from_direction(saved.look_at - saved.position)};
    }
    double widest = best ? openness(workspace, *best) : cramped;
    if (widest >= cramped) return best;
    widest = std::max(widest, 3 * cramped);  // A lamp is an odd place to stand, so it must be far better.

    const std::vector<Light>& lights = scene.lighting.lights;
    for (std::size_t i = 0; i < lights.size(); i += lights.size() / most_lamps_tried + 1) {
        for (int yaw = 0; yaw < 360 && lights[i].kind != Light::Kind::sun; yaw += 45) {
            const Camera camera{lights[i].position, {10, yaw, 0}};
            if (const double score = openness(workspace, camera); score > widest) {
                widest = score;
                best = camera;
            }
        }
    }
    return best;
}

Camera with_clear_view(Camera camera, const Bounds& target, const Workspace& workspace) {
    const Ray sight{camera.position, camera.forward()};
    const std::optional<double> gap = intersect(sight, target.grown(elbow_room));
    if (!gap) return camera;
    const auto obstacle = surface_toward(workspace, {sight.at(*gap), -sight.direction});
    if (obstacle && obstacle->distance < *gap) camera.position = obstacle->point + sight.direction;

    for (int side = 0; side < 6; ++side) {
        glm::dvec3 outward(0);
        outward[side / 2] = side % 2 == 0 ? 1 : -1;
        if (const auto surface = surface_toward(workspace, {camera.position, outward}))
            camera.position -= outward * std::max(elbow_room - surface->distance, 0.0);
    }
    return camera;
}

}  // namespace sconce
