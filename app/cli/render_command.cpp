#include <fmt/format.h>

#include "app/cli/console.h"
#include "app/cli/headless_context.h"
#include "entities/logic/simulation.h"
#include "io/files/exr_file.h"
#include "io/files/file_names.h"
#include "io/files/image_file.h"
#include "io/files/read_file.h"
#include "io/files/write_file.h"
#include "io/package/package.h"
#include "viewport/renderer.h"

namespace sconce {
namespace {

/// Seconds. Light styles, water and the like go on beyond it.
constexpr double longest_logic = 3600;

void print_stats(const FrameStats& stats) {
    double total = 0;
    std::vector<std::string> passes;
    for (const auto& [name, milliseconds] : stats.passes) {
        passes.push_back(fmt::format(R"("{}": {:.3f})", name, milliseconds));
        total += milliseconds;
    }
    fmt::print(
        R"({{"frame_ms": {:.3f}, "passes": {{{}}}, "draw_calls": {}, "lights_drawn": {}, "shadow_maps_updated": {}, "exposure": {}}})"
        "\n",
        total, fmt::join(passes, ", "), stats.draw_calls, stats.lights_drawn, stats.shadow_maps_updated,
        stats.exposure);
}

}  // namespace

void run_render(const CommonOptions& options, const RenderOptions& render) {
    std::optional<Project> project;
    Scene package;
    if (extension_of(options.level) == ".glb") {
        package = decode_package(read_bytes(options.level), options.level);
    } else {
        project.emplace(options.level, options.content);
    }
    const HeadlessContext context;  // Before the bake, which would be in vain without it.
    if (project && needs_bake(render.view)) {
        bake_on_console(*project, options);
    } else if (project) {
        project->compile();
        print_warnings(project->warnings());
    }
    const Scene& built = project ? project->scene() : package;

    Camera camera = render.camera ? *render.camera
                                  : built.start_camera(render.fov, static_cast<double>(render.size.x) / render.size.y);
    camera.fov = render.fov;
    Simulation simulation(built, camera.position);
    simulation.advance_to(std::min(render.time, longest_logic));
    const Scene& scene = simulation.scene();
    FrameState state = simulation.frame(camera);
    state.time = render.time;
    state.view = render.view;
    state.preset = render.preset;
    state.exposure = render.exposure;
    state.switched_off = render.switched_off;
    state.render_scale = render.scale;

    Renderer renderer;
    renderer.update(scene, all_parts(scene));
    renderer.time_passes(render.stats);
    const Overlay edges;
    FrameStats stats;
    for (int frame = 0; frame < render.frames; ++frame) {
        if (render.previous_camera) {
            state.camera = {render.previous_camera->position, render.previous_camera->angles, render.fov};
            state.elapsed.reset();
            renderer.draw(state, render.size);
            state.camera = camera;
            state.elapsed = 1.0F / 60;
        }
        stats = renderer.draw(state, render.size, render.view == ViewMode::wireframe ? &edges : nullptr);
    }
    for (const std::string& warning : stats.warnings())
        fmt::print(stderr, "{}: warning: {}\n", options.level.string(), warning);
    write_atomically(options.output, extension_of(options.output) == ".exr" ? encode_exr(renderer.read_light())
                                                                            : encode_png(renderer.read_picture()));
    if (render.stats) print_stats(stats);
}

}  // namespace sconce
