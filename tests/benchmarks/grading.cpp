#include <benchmark/benchmark.h>

#include "app/cli/headless_context.h"
#include "app/project/resources.h"
#include "colorgrade/grader.h"
#include "io/grade/grade_file.h"
#include "tests/benchmarks/screen_copy.h"
#include "tests/support/files.h"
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

/// How far the one table that a level holds is from the layers of a grade, in steps of 1/255. The counters are those
/// of the worst of the built-in grades, or of the corpus's tables.
void table_error(benchmark::State& state, const fs::path& folder) {
    if (!fs::exists(folder)) return state.SkipWithError("no corpus");
    double mean = 0;
    double largest = 0;
    while (state.KeepRunning()) {
        for (const fs::path& file : fs::directory_iterator(folder)) {
            Warnings ignored;
            const Grade grade = read_grade(file, "", ignored);
            std::vector<glm::vec3> exact = color_chart();
            std::vector<glm::vec3> baked = exact;
            apply_grade(grade.layers, exact);
            ColorTable::of(bake_grade(grade)).apply(baked);
            double sum = 0;
            for (std::size_t i = 0; i < exact.size(); ++i) sum += largest_difference({&exact[i], 1}, {&baked[i], 1});
            mean = std::max(mean, sum / static_cast<double>(exact.size()));
            largest = std::max<double>(largest, largest_difference(exact, baked));
        }
    }
    state.counters["mean"] = mean;
    state.counters["largest"] = largest;
}
BENCHMARK_CAPTURE(table_error, built_in, resource_folder() / "grades")->Iterations(1);
BENCHMARK_CAPTURE(table_error, corpus, corpus("colour/other_luts"))->Iterations(1);

}  // namespace

}  // namespace sconce::test
