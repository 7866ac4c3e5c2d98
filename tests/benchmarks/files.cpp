
#include "tests/support/files.h"

#include <benchmark/benchmark.h>
#include <malloc.h>

#include <cstdint>
#include <memory>
#include <utility>

#include "app/editing/workspace.h"
#include "io/vmf/vmf_writer.h"

namespace sconce::test {

namespace {

/// The largest level of the corpus, with all its brushes and entities there that many times.
fs::path multiplied_level(std::int64_t times) {
    const Project project(corpus("vmf/reactivedrop/rd-til1MidnightPort.vmf"), {});
    const Level& original = project.level();
    Level level = original;
    for (std::int64_t copy = 1; copy < times; ++copy) {
        original.for_each<Entity>([&](ObjectId id, const Entity& entity) {
            const ObjectId owner = id == ObjectId::world ? id : level.add(entity);
            for (const ObjectId member : original.solids_of(id)) {
                Solid solid = *original.find<Solid>(member);
                solid.owner = owner;
                level.add(std::move(solid));
            }
        });
    }
    return write_file("multiplied.vmf", format_vmf(level));
}

double megabytes_in_use() {
    const struct mallinfo2 heap = mallinfo2();
    return static_cast<double>(heap.uordblks + heap.hblkhd) / 1e6;
}

/// Read, compile, index.
void open_corpus_level(benchmark::State& state) {
    if (!fs::exists(corpus())) return state.SkipWithError("no corpus");
    const fs::path file = multiplied_level(state.range());
    ToolSettings settings;
    while (state.KeepRunning()) {
        const double before = megabytes_in_use();
        const Workspace workspace(std::make_unique<Project>(file, ContentOptions()), settings);
        state.counters["held_MB"] = megabytes_in_use() - before;
    }
    state.counters["file_MB"] = static_cast<double>(fs::file_size(file)) / 1e6;
}
BENCHMARK(open_corpus_level)->Arg(1)->Arg(3)->Arg(10)->Iterations(3)->Unit(benchmark::kMillisecond);

void save_corpus_level(benchmark::State& state) {
    if (!fs::exists(corpus())) return state.SkipWithError("no corpus");
    Project project(multiplied_level(state.range()), {});
    while (state.KeepRunning()) project.save(project.file());
}
BENCHMARK(save_corpus_level)->Arg(1)->Arg(3)->Arg(10)->Iterations(3)->Unit(benchmark::kMillisecond);

}  // namespace

}  // namespace sconce::test
