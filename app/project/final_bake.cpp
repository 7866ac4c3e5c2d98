#include "app/project/final_bake.h"

#include <fmt/format.h>

#include <chrono>
#include <utility>

#include "app/project/bake_cache.h"
#include "entities/check/darkness.h"
#include "lighting/lit_geometry.h"

namespace sconce {

BakeReport bake_project(Project& project, const BakeOptions& options, const Job& job) {
    BakeReport report;
    auto mark = [&report, start = std::chrono::steady_clock::now()](std::string_view stage) mutable {
        const auto now = std::chrono::steady_clock::now();
        report.stages.push_back({stage, std::chrono::duration<double>(now - std::exchange(start, now)).count()});
    };
    const auto warn = [&](std::string cause) { project.warnings().add({project.file(), 0, std::move(cause)}); };

    project.compile();
    Scene& scene = project.scene();
    const BakeInput input = bake_input_of(scene, options.quality);
    if (Baker::has_too_many_layers(input.lighting))
        warn(fmt::format("more than {} sets of lights switch or flicker; the rest stay as they start",
                         Baker::most_layers));
    mark("compile");

    Baker baker(input, job);
    if (baker.counts().coarsening > 1) warn(coarsening_warning(baker.counts().coarsening));
    mark("layout");

    const std::optional<CachedBake> cache = options.use_cache ? std::optional(CachedBake(input)) : std::nullopt;
    LitGeometry geometry;
    std::shared_ptr<const BakedLight> light;
    Job::both([&] { geometry = make_lit_geometry(baker.layout(), shapes_to_bake(scene), scene.probes, job); },
              [&] {
                  if (cache) light = cache->load();
                  if (!light) baker.set_lighting(input, job);
              });
    report.from_cache = light != nullptr;
    if (!report.from_cache) {
        mark("direct");
        baker.advance(job);
        mark("bounce");
        while (baker.advance(job)) continue;
        mark("refine");
        light = baker.light(job);
        mark("lightmaps");
        try {
            if (cache) cache->store(*light);
        } catch (const InputError& error) {
            warn(fmt::format("the bake is not cached: {}", error.what()));
        }
    }
    if (cache) mark("cache");

    apply_bake(scene, geometry.with(light, input));
    if (const Darkness darkness = darkness_of(scene); darkness != Darkness::none) warn(describe(darkness));
    report.counts = baker.counts();
    return report;
}

void bake_for_check(Project& project) {
    Scene& scene = project.scene();
    const BakeInput input = bake_input_of(scene, BakeQuality::draft);
    Baker baker(input, {});
    const LitGeometry geometry = make_lit_geometry(baker.layout(), shapes_to_bake(scene), scene.probes, {});
    baker.set_lighting(input, {});
    apply_bake(scene, geometry.with(baker.light({}), input));
    if (darkness_of(scene) != Darkness::dim) return;
    baker.advance({});
    apply_bake(scene, geometry.with(baker.light({}), input));
}

std::string coarsening_warning(double coarsening) {
    if (coarsening <= 1) return {};
    return fmt::format(
        "the level has too many luxels for this quality, so they are {:.2g} times as wide as its faces ask",
        coarsening);
}

}  // namespace sconce
