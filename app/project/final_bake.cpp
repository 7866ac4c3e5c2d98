#include "app/project/final_bake.h"

#include <fmt/format.h>

#include <chrono>
#include <utility>

#include "app/project/bake_cache.h"

namespace sconce {

BakeReport bake_project(Project& project, const BakeOptions& options, const Job& job) {
    BakeReport report;
    auto mark = [&report, start = std::chrono::steady_clock::now()](std::string_view stage) mutable {
        const auto now = std::chrono::steady_clock::now();
        report.stages.push_back({stage, std::chrono::duration<double>(now - std::exchange(start, now)).count()});
    };
    const auto warn = [&](std::string cause) { project.warnings().add({project.file(), 0, std::move(cause)}); };

    project.compile();
    const BakeInput input = BakeInput::of(project.scene());
    if (project.scene().dark()) warn("the level has no lights, so it is black");
    if (Baker::has_too_many_layers(input.lighting))
        warn(fmt::format("more than {} sets of lights switch or flicker; the rest stay as they start",
                         Baker::most_layers));
    mark("compile");

    Baker baker(input, options.quality, job);
    if (baker.counts().coarsening > 1) warn(coarsening_warning(baker.counts().coarsening));
    mark("layout");

    const std::optional<CachedBake> cache =
        options.use_cache ? std::optional(CachedBake(input, options.quality)) : std::nullopt;
    BakeResult result = baker.result_with(cache ? cache->load() : nullptr, input.lighting);
    report.from_cache = result.light != nullptr;
    if (!report.from_cache) {
        baker.set_lighting(input.lighting, job);
        mark("direct");
        baker.advance(job);
        mark("bounce");
        while (baker.advance(job)) continue;
        mark("refine");
        result = baker.result(job);
        mark("lightmaps");
        try {
            if (cache) cache->store(*result.light);
        } catch (const InputError& error) {
            warn(fmt::format("the bake is not cached: {}", error.what()));
        }
    }
    if (cache) mark("cache");

    apply_bake(project.scene(), result);
    report.counts = baker.counts();
    return report;
}

std::string coarsening_warning(double coarsening) {
    if (coarsening <= 1) return {};
    return fmt::format(
        "the level has too many luxels for this quality, so they are {:.2g} times as wide as its faces ask",
        coarsening);
}

}  // namespace sconce
