#include "lighting/bounce/ray_plan.h"

#include <algorithm>
#include <bit>

namespace sconce {
namespace {

/// An estimate from few rays is itself rough, so a patch grows by no more than this at a time.
constexpr int most_growth = 16;
/// Light below this share of the level's mean is too faint to spend rays on.
constexpr float faint_share = 0.02F;

/// Each value becomes the mean of those round its patch.
std::vector<glm::vec2> blurred(const std::vector<glm::vec2>& values, const Patches& patches, const Smoothing& smoothing,
                               const Job& job) {
    std::vector<glm::vec2> result(values.size(), glm::vec2(0));
    job.for_each("Refining", values.size(), [&](std::size_t i) {
        for (const int corner : {0, 1}) {
            for (const Smoothing::Term& term : smoothing.terms(patches[i].chart, patches[i].cell + corner)) {
                result[i] += values[term.patch] * (term.mean_weight / 2);
            }
        }
    });
    return result;
}

}  // namespace

std::vector<int> plan_rays(const Patches& patches, const Smoothing& smoothing, const Transport& transport,
                           std::span<const PatchNoise> noise, const BakeBudget& budget, const Job& job) {
    // A patch whose rays all missed a bright spot looks free of noise. Its neighbours know better.
    std::vector<glm::vec2> light_and_variance;
    double total_light = 0;
    for (const PatchNoise& own : noise) {
        light_and_variance.emplace_back(own.light, own.variance);
        total_light += light_and_variance.back().x;
    }
    light_and_variance = blurred(blurred(light_and_variance, patches, smoothing, job), patches, smoothing, job);
    const double faint =
        faint_share * total_light / static_cast<double>(std::max<std::size_t>(patches.size(), 1)) + 1e-9;

    std::vector<int> plan(patches.size());
    // A small level has small patches, whose noise shows more, and rays to spare.
    for (double error =
             budget.noise * std::clamp(static_cast<double>(patches.size()) / (3 * budget.few_patches), 0.7, 1.0);
         ; error *= 1.15) {
        double planned = 0;
        double present = 0;
        for (std::size_t i = 0; i < plan.size(); ++i) {
            const double allowed = error * (light_and_variance[i].x + noise[i].least_direct + faint);
            const int now = transport.ray_count(i);
            const double most = std::min(now * most_growth, budget.most_rays);
            const double wanted = light_and_variance[i].y / (allowed * allowed);
            plan[i] =
                std::max(now, static_cast<int>(std::bit_floor(static_cast<unsigned>(std::min(most, wanted * 1.4)))));
            planned += plan[i];
            present += now;
        }
        if (planned <= std::max(budget.rays, present) || error > 1e3) return plan;
    }
}

}  // namespace sconce
