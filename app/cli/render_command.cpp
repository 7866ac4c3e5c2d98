#include <fmt/format.h>

#include "app/cli/console.h"
#include "app/cli/headless_context.h"
#include "io/files/exr_file.h"
#include "io/files/files.h"
#include "io/files/image_file.h"
#include "io/package/package.h"
#include "viewport/renderer.h"

namespace sconce {
namespace {

void print_stats(const FrameStats& stats) {
    double total = 0;
    std::vector<std::string> passes;
    for (const auto& [name, milliseconds] : stats.passes) {
        passes.push_back(fmt::format(R"("{}": {:.3f})", name, milliseconds));
        total += milliseconds;
    }
    // All lights are baked: the renderer has no dynamic ones to draw or to shadow.
    fmt::print(
        R"({{"frame_ms": {:.3f}, "passes": {{{}}}, "draw_calls": {}, "lights_drawn": 0, "shadow_maps_updated": 0, "exposure": {}}})"
        "\n",
        total, fmt::join(passes, ", "), stats.draw_calls, stats.exposure);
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
    const Scene& scene = project ? project->scene() : package;

    Camera camera = render.camera ? *render.camera
                                  : scene.start_camera(render.fov, static_cast<double>(render.size.x) / render.size.y);
    camera.fov = render.fov;
    FrameState state = FrameState::at(scene, camera);
    state.time = render.time;
    state.view = render.view;
    state.preset = render.preset;
    state.exposure = render.exposure;

    Renderer renderer;
    renderer.update(scene, all_parts(scene));
    renderer.time_passes(render.stats);
    const Overlay edges;
    FrameStats stats;
    for (int frame = 0; frame < render.frames; ++frame)
        stats = renderer.draw(state, render.size, render.view == ViewMode::wireframe ? &edges : nullptr);
    write_atomically(options.output, extension_of(options.output) == ".exr" ? encode_exr(renderer.read_light())
                                                                            : encode_png(renderer.read_picture()));
    if (render.stats) print_stats(stats);
}

}  // namespace sconce
