#include "lighting/baker.h"

#include "lighting/bounce/ray_plan.h"
#include "lighting/prop_light.h"

namespace sconce {
namespace {

/// Rounds of adding rays after each change of lighting.
constexpr int most_refinements = 3;
/// A round that would add a smaller share of all rays is not worth its solve.
constexpr double least_growth = 0.05;

/// Direct light at a point of a chart, as the viewport would filter it.
glm::vec3 direct_at(const DirectLight& direct, const Chart& chart, const glm::vec2& point, float sky_share) {
    const glm::ivec2 low = glm::clamp(glm::ivec2(point), glm::ivec2(0), chart.size() - 2);
    const glm::vec2 share = point - glm::vec2(low);
    const auto row = [&](std::size_t luxel) {
        return glm::mix(direct.light(luxel, sky_share), direct.light(luxel + 1, sky_share), share.x);
    };
    const std::size_t first = chart.first_luxel + low.y * chart.size().x + low.x;
    return glm::max(glm::mix(row(first), row(first + chart.size().x), share.y), 0.0F);
}

}  // namespace

struct Baker::State {
    State(const BakeInput& input, BakeQuality quality, const Job& job)
        : budget(BakeBudget::of(quality)), layout(input, budget, job), direct(layout) {}

    void trace_first_rays(const Job& job) {
        if (!patches) patches.emplace(layout, budget, job);
        if (!transport) transport.emplace(layout, *patches);
        job.for_each("Tracing bounces", patches->size(),
                     [&](std::size_t i) { transport->extend(i, budget.first_rays); });
        smoothing.emplace(layout, *patches, *transport, job);
    }

    void light_patches(const Job& job) {
        const std::size_t count = patches->size();
        patch_light = {std::vector<glm::vec3>(count), std::vector<glm::vec3>(count), lighting.sky_light};
        least_direct.assign(count, std::numeric_limits<float>::max());
        job.for_each("Bouncing", count, [&](std::size_t i) {
            const Patch& patch = (*patches)[i];
            const Chart& chart = layout.charts()[patch.chart];
            glm::vec3 sum(0);
            for (const glm::vec2& origin : patch.origins) {
                const glm::vec3 light = direct_at(direct, chart, origin, transport->sky_share(i));
                least_direct[i] = std::min(least_direct[i], (light.r + light.g + light.b) / 3);
                sum += light;
            }
            patch_light.direct[i] = sum / static_cast<float>(patch.origins.size());
            patch_light.reflectivity[i] = chart.material().reflectivity;
        });
    }

    bool trace_more_rays(const Job& job) {
        if (refinements == most_refinements) return false;
        const std::vector<int> plan = plan_rays(*patches, *smoothing, *transport, *radiosity, least_direct, budget);
        double planned = 0;
        for (const int rays : plan) planned += rays;
        if (planned <= static_cast<double>(ray_count()) * (1 + least_growth)) return false;
        job.for_each("Refining", plan.size(), [&](std::size_t i) { transport->extend(i, plan[i]); });
        ++refinements;
        return true;
    }

    std::size_t ray_count() const {
        std::size_t count = 0;
        for (std::size_t i = 0; transport && i < patches->size(); ++i) count += transport->ray_count(i);
        return count;
    }

    BakeBudget budget;
    Layout layout;
    Lighting lighting;
    DirectLight direct;

    // These depend on geometry alone.
    std::optional<Patches> patches;
    std::optional<Transport> transport;
    std::optional<Smoothing> smoothing;

    // These belong to the present lighting.
    PatchLight patch_light;
    std::vector<float> least_direct;
    std::optional<Radiosity> radiosity;
    int refinements = 0;
};

Baker::Baker(const BakeInput& input, BakeQuality quality, const Job& job)
    : state_(std::make_unique<State>(input, quality, job)) {}

Baker::~Baker() = default;

void Baker::set_lighting(const Lighting& lighting, const Job& job) {
    state_->direct.update(lighting, job);
    state_->lighting = lighting;
    state_->radiosity.reset();
    state_->refinements = 0;
}

bool Baker::advance(const Job& job) {
    State& state = *state_;
    if (!state.smoothing) state.trace_first_rays(job);
    if (!state.radiosity) {
        state.light_patches(job);
    } else if (!state.trace_more_rays(job)) {
        return false;
    }
    state.radiosity = solve_radiosity(*state.transport, state.patch_light, state.layout.any_bumped(), job);
    return true;
}

BakeResult Baker::result(const Job& job) const {
    const State& state = *state_;
    std::optional<BouncedLight> bounced;
    if (state.radiosity) bounced.emplace(*state.patches, *state.transport, *state.smoothing, *state.radiosity);
    const BouncedLight* maybe_bounced = bounced ? &*bounced : nullptr;
    BakedLight light{compose_lightmaps(state.layout, state.direct, maybe_bounced, job),
                     light_props(state.layout, state.lighting, maybe_bounced, job)};
    return {parts(), std::make_shared<const BakedLight>(std::move(light))};
}

const std::shared_ptr<const std::vector<LitPart>>& Baker::parts() const {
    return state_->layout.parts();
}

bool Baker::suits(const BakeInput& input) const {
    return state_->layout.suits(input);
}

Baker::Counts Baker::counts() const {
    return {state_->layout.luxels().size(), state_->patches ? state_->patches->size() : 0, state_->ray_count(),
            state_->layout.coarsening()};
}

}  // namespace sconce
