// What editing costs as a level grows. The argument is the number of brushes.

#include <benchmark/benchmark.h>

#include "app/cli/headless_context.h"
#include "io/vmf/vmf_writer.h"
#include "lighting/live_baker.h"
#include "tests/support/test_level.h"
#include "viewport/renderer.h"

namespace sconce::test {
namespace {

/// One undoable move: edit, recompile, index, hand to the baker, upload.
void move_one_brush(benchmark::State& state) {
    const HeadlessContext context;
    TestLevel made(field_of_brushes(static_cast<int>(state.range())));
    const Scene& scene = made.workspace.project().scene();
    Renderer renderer;
    renderer.update(scene, all_parts(scene));
    LiveBaker baker(BakeQuality::normal, [] {});
    baker.set_paused(true);
    made.workspace.on_news = [&](const Workspace::News& news) {
        baker.update(scene, news.changes.parts);
        renderer.update(scene, news.changes.parts);
    };
    made.workspace.select({std::next(scene.parts.begin(), state.range() / 2)->first});
    double lift = 16;
    while (state.KeepRunning()) {
        made.workspace.edit("Move", [&](Transaction& edit) {
            transform_objects(edit, made.workspace.selected(), translation({0, 0, lift}), {});
        });
        lift = -lift;
    }
}
BENCHMARK(move_one_brush)->Arg(200)->Arg(20'000)->Iterations(30'000)->Unit(benchmark::kMicrosecond);

/// Read, compile, index, upload.
void open_level(benchmark::State& state) {
    const HeadlessContext context;
    const fs::path file = write_file("field.vmf", format_vmf(field_of_brushes(static_cast<int>(state.range()))));
    ToolSettings settings;
    Renderer renderer;
    while (state.KeepRunning()) {
        const Workspace workspace(std::make_unique<Project>(file, ContentOptions()), settings);
        renderer.update(workspace.project().scene(), all_parts(workspace.project().scene()));
    }
}
BENCHMARK(open_level)->Arg(2'000)->Arg(20'000)->MinTime(3)->Unit(benchmark::kMillisecond);

void pick(benchmark::State& state) {
    const TestLevel made(field_of_brushes(static_cast<int>(state.range())));
    while (state.KeepRunning())
        benchmark::DoNotOptimize(
            made.workspace.index().along({{900, -100, 200}, glm::normalize(glm::dvec3(0.1, 1, -1.2))}));
}
BENCHMARK(pick)->Arg(200)->Arg(20'000)->Unit(benchmark::kMicrosecond);

}  // namespace
}  // namespace sconce::test
