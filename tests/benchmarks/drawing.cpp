#include <benchmark/benchmark.h>

#include <algorithm>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "app/cli/headless_context.h"
#include "app/project/final_bake.h"
#include "io/package/package.h"
#include "tests/benchmarks/screen_copy.h"
#include "tests/support/files.h"
#include "viewport/renderer.h"

namespace sconce::test {

namespace {

/// The hall level, baked, seen down its length.
struct Hall {
    Hall() {
        bake_project(project, {BakeQuality::normal, false}, {});
        state = FrameState::at(project.scene(), project.scene().start_camera(90, 16.0 / 9));
        renderer.update(project.scene(), all_parts(project.scene()));
        renderer.time_passes(true);
    }

    /// The least time of each pass over some frames, in each of which the camera turns by `turn` degrees.
    std::map<std::string, double> time_passes(double turn = 0) {
        std::map<std::string, double> best;
        for (int frame = 0; frame < 24; ++frame) {
            state.camera.angles.y += frame % 2 == 0 ? turn : -turn;
            const FrameStats& stats = renderer.draw(state, benchmark_size);
            state.elapsed = 1.0F / 60;
            for (const auto& [name, milliseconds] : frame > 1 ? stats.passes : std::vector<FrameStats::Pass>()) {
                double& least = best.try_emplace(std::string(name), milliseconds).first->second;
                least = std::min(least, milliseconds);
            }
        }
        for (const auto& [name, milliseconds] : std::map(best)) best["total"] += milliseconds;
        return best;
    }

    Project project{reference("hall.vmf"), {}};
    HeadlessContext context;
    Renderer renderer;
    FrameState state;
};

/// The counters are in full-screen copies. Passes that cost under a twentieth of one are left out.
void frame(benchmark::State& timing, Preset preset, bool every_effect) {
    Hall hall;
    hall.state.preset = preset;
    if (Ambience& all = hall.state.ambience; every_effect) {
        const Camera& camera = hall.state.camera;
        const glm::vec3 ahead = camera.position + camera.forward() * 200.0;
        all.occlusion.enabled = all.focus.enabled = all.fog.enabled = true;
        all.film.grain = 0.05F;
        all.fog_volumes = {{.box = hall.project.scene().bounds(), .density = 0.2F, .noise_contrast = 0.5F}};
        all.godrays = {{.source = Godrays::Source::lamp_on_screen, .position = ahead}};
        hall.state.grades = {{std::make_shared<const Lut>(Lut::identity(33)), 1}};
    }
    while (timing.KeepRunning()) {
        const std::map<std::string, double> passes = hall.time_passes(every_effect ? 2 : 0);
        const double copy = timing.counters["copy_ms"] = screen_copy_milliseconds();
        for (const auto& [name, milliseconds] : passes) {
            if (milliseconds > copy / 20) timing.counters[name] = milliseconds / copy;
        }
    }
}
BENCHMARK_CAPTURE(frame, low, Preset::low, false)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(frame, high_with_every_effect, Preset::high, true)->Iterations(1)->Unit(benchmark::kSecond);

/// What 512 point and 256 spot lights multiply a frame's time by: behind the camera, and spread through the hall.
void many_lights(benchmark::State& timing) {
    Hall hall;
    hall.state.preset = Preset::low;
    const Bounds box = hall.project.scene().bounds();
    const auto with_lights = [&](int count, const glm::dvec3& shift) {
        hall.state.ambience.lights.clear();
        for (int id = 0; id < count; ++id) {
            const glm::dvec3 place =
                box.min + box.size() * glm::fract(glm::dvec3(0.8192, 0.671, 0.5497) * static_cast<double>(id));
            hall.state.ambience.lights.push_back(
                {.id = id,
                 .position = place + shift,
                 .angles = {90, 0, 0},
                 .range = 128,
                 .cone = id % 3 == 2 ? std::optional(Cone{0.9F, 0.7F}) : std::nullopt});
        }
        return hall.time_passes().at("total");
    };
    while (timing.KeepRunning()) {
        // In turns, so that a slow spell of the machine meets both.
        double none = std::numeric_limits<double>::max();
        double behind = none;
        for (int turn = 0; turn < 4; ++turn) {
            none = std::min(none, with_lights(0, {}));
            behind = std::min(behind, with_lights(768, hall.state.camera.forward() * -9000.0));
        }
        timing.counters["out_of_view"] = behind / none;
        timing.counters["in_view"] = with_lights(768, {}) / none;
    }
}
BENCHMARK(many_lights)->Iterations(1)->Unit(benchmark::kSecond);

void load_package(benchmark::State& timing) {
    Project project(reference("hall.vmf"), {});
    const double bake = best_milliseconds(2, [&] { bake_project(project, {BakeQuality::normal, false}, {}); });
    const std::string bytes = encode_package(project.scene());
    while (timing.KeepRunning())
        timing.counters["share_of_bake"] =
            best_milliseconds(5, [&] { benchmark::DoNotOptimize(decode_package(bytes, "")); }) / bake;
}
BENCHMARK(load_package)->Iterations(1)->Unit(benchmark::kSecond);

}  // namespace

}  // namespace sconce::test
