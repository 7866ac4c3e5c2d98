// What baking and relighting the hall level cost.

#include <benchmark/benchmark.h>
#include <malloc.h>

#include <chrono>

#include "entities/edit/objects.h"
#include "entities/edit/primitives.h"
#include "lighting/lit_geometry.h"
#include "lighting/ssbump/ssbump.h"
#include "lighting/trace/sampling.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

/// `copies` halls side by side, under one sun.
Scene halls(int copies) {
    Project project(reference("hall.vmf"), {});
    Transaction edit = project.document().begin("Copy");
    const ObjectIds hall = all_objects(project.level());
    for (int i = 1; i < copies; ++i)
        transform_objects(edit, copy_objects(edit, edit.level(), hall), translation({i % 5 * 2048, i / 5 * 4096, 0}),
                          {});
    edit.commit();
    project.compile();
    return project.scene();
}

/// As a bake starts: the meshes to draw are made beside the direct light.
LitGeometry start_bake(Baker& baker, const BakeInput& input, const Scene& scene) {
    LitGeometry geometry;
    Job::both([&] { geometry = make_lit_geometry(baker.layout(), shapes_to_bake(scene), scene.probes, {}); },
              [&] { baker.set_lighting(input, {}); });
    return geometry;
}

/// Until no further rays are wanted, with each result that the editor would show.
void converge(Baker& baker, const BakeInput& input) {
    baker.set_lighting(input, {});
    while (baker.advance({})) benchmark::DoNotOptimize(baker.light({}));
}

double allocated_megabytes() {
    const struct mallinfo2 info = mallinfo2();
    return static_cast<double>(info.uordblks + info.hblkhd) / 1e6;
}

/// The arguments are the number of halls and of threads.
void full_bake(benchmark::State& state) {
    const double before = allocated_megabytes();
    const Scene scene = halls(static_cast<int>(state.range(0)));
    const ThreadLimit limit(static_cast<int>(state.range(1)));
    while (state.KeepRunning()) {
        const BakeInput input = bake_input_of(scene, BakeQuality::normal);
        Baker baker(input, {});
        const LitGeometry geometry = start_bake(baker, input, scene);
        while (baker.advance({})) continue;
        const BakeResult result = geometry.with(baker.light({}), input);
        state.counters["heap_MB"] = allocated_megabytes() - before;
        state.counters["coarsening"] = baker.counts().coarsening;
    }
}
BENCHMARK(full_bake)->Args({1, 1})->Args({1, 2})->Iterations(3)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(full_bake)->Args({10, 2})->Iterations(3)->UseRealTime()->Unit(benchmark::kMillisecond);

/// Changes another lamp each time.
void relight(benchmark::State& state, void (*change)(Light&)) {
    BakeInput input = bake_input_of(halls(1), BakeQuality::normal);
    Baker baker(input, {});
    converge(baker, input);
    for (std::size_t lamp = 0; state.KeepRunning(); ++lamp) {
        change(input.lighting.lights.at(lamp));
        converge(baker, input);
    }
}
BENCHMARK_CAPTURE(relight, move, [](Light& lamp) { lamp.position += glm::vec3(8, 40, -8); })
    ->Iterations(40)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(relight, recolor, [](Light& lamp) { lamp.color = {lamp.color.b, lamp.color.r, lamp.color.g}; })
    ->Iterations(40)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

/// Moves a crate across the hall. `first_ms` is how long the first bounced light takes.
void move_brush(benchmark::State& state) {
    Project project(reference("hall.vmf"), {});
    Transaction adding = project.document().begin("Add");
    const ObjectIds crate = add_primitive(adding, {}, {{100, 100, 0}, {164, 164, 64}}, "dev/grid_grey");
    adding.commit();
    std::unique_ptr<Baker> baker;
    const auto rebake = [&] {
        const auto start = std::chrono::steady_clock::now();
        project.compile();
        const BakeInput input = bake_input_of(project.scene(), BakeQuality::normal);
        baker = std::make_unique<Baker>(input, Job(), baker.get());
        baker->look_from(project.scene().start_camera(90, 1));
        benchmark::DoNotOptimize(start_bake(*baker, input, project.scene()));
        baker->advance({});
        benchmark::DoNotOptimize(baker->light({}));
        state.counters["first_ms"] =
            std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
        while (baker->advance({})) benchmark::DoNotOptimize(baker->light({}));
    };
    rebake();
    while (state.KeepRunning()) {
        Transaction edit = project.document().begin("Move");
        transform_objects(edit, crate, translation({16, 48, 0}), {});
        edit.commit();
        rebake();
    }
}
BENCHMARK(move_brush)->Iterations(8)->UseRealTime()->Unit(benchmark::kMillisecond);

void ssbump_1024(benchmark::State& state) {
    GreyImage heights{1024, 1024, {}};
    for (std::uint32_t i = 0; i < 1024 * 1024; ++i)
        heights.pixels.push_back(static_cast<float>(scramble(i / 16384 * 64 + i % 1024 / 16) % 256) / 255);
    while (state.KeepRunning()) benchmark::DoNotOptimize(make_bump_maps(heights, nullptr, {}, {}));
}
BENCHMARK(ssbump_1024)->Iterations(2)->UseRealTime()->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace sconce::test
