#include "app/editing/opening_camera.h"

#include "app/editing/picking.h"
#include "entities/geometry/angles.h"

namespace sconce {
namespace {

constexpr double cramped = 100;  // Units.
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

}  // namespace sconce
