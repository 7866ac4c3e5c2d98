#include <benchmark/benchmark.h>

#include "app/cli/headless_context.h"
#include "colorgrade/grader.h"
#include "tests/benchmarks/screen_copy.h"
#include "tests/support/grades.h"

namespace sconce::test {

namespace {

/// To 33³. The counter is its cost in full-screen copies, the least time of each.
void bake_eight_layers(benchmark::State& state) {
    const HeadlessContext context;
    const Grade grade = eight_layers();
    const auto bake = [&] { benchmark::DoNotOptimize(bake_grade(grade, 33)); };
    while (state.KeepRunning()) bake();
    const double copy = screen_copy_milliseconds();
    state.counters["copy_ms"] = copy;
    state.counters["copies"] = best_milliseconds(60, bake) / copy;
}
BENCHMARK(bake_eight_layers)->Unit(benchmark::kMillisecond);

}  // namespace

}  // namespace sconce::test
