#include "lighting/baker.h"

#include <list>
#include <utility>

#include "entities/scene/frustum.h"
#include "lighting/bounce/ray_plan.h"
#include "lighting/bounce/volume_transport.h"
#include "lighting/fullbright.h"
#include "lighting/light_set.h"

namespace sconce {
namespace {

/// Rounds of adding rays after each change of lighting.
constexpr int most_refinements = 3;
/// A round that would add a smaller share of all rays is not worth its solve.
constexpr double least_growth = 0.05;

/// The steady lights, then those of each layer.
std::vector<Lighting> sorted_into_layers(const Lighting& all) {
    std::vector<Lighting> sets{all};
    sets[0].lights.clear();
    for (const Light& light : all.lights) {
        auto set = !light.switching.layered ? sets.begin()
                                            : std::find_if(sets.begin() + 1, sets.end(), [&](const Lighting& own) {
                                                  return own.lights[0].switching == light.switching;
                                              });
        if (set == sets.end() && sets.size() <= Baker::most_layers) set = sets.insert(set, {.quake = all.quake});
        if (set != sets.end()) {
            set->lights.push_back(light);
        } else if (light.switching.starts_on && !light.switching.bounce_only) {
            sets[0].lights.push_back(light);
        }
    }
    return sets;
}

}  // namespace

struct Baker::State {
    struct Layer {
        LightSet set;
        std::optional<LightLayer> tiles;  ///< Kept until its light changes.
        IrradianceVolume::Layer cubes;    ///< Good for as long as `tiles`.

        const Switching& switching() const { return set.lighting().lights[0].switching; }
    };

    State(const BakeInput& input, const Job& job)
        : made_for(input.without_light()),
          budget(BakeBudget::of(input.quality)),
          layout(input, budget, job),
          steady(layout, nullptr) {}

    void inherit(const State& old, const Job& job) {
        kinship.emplace(layout, old.layout, old.kinship ? old.kinship->disturbed : std::vector<Bounds>(), job);
        stale.assign(layout.charts().size(), true);
        steady.inherit(old.steady, *kinship, job);
        for (const Layer& layer : old.layers)
            layers.emplace_back(Layer{LightSet(layout, &steady)}).set.inherit(layer.set, *kinship, job);
        transport.emplace(layout, patches.emplace(layout, budget, job)).inherit(*old.transport, *kinship, job);
    }

    /// Whether a chart is new, touches the edit or is in view.
    bool is_urgent(std::size_t chart) const {
        const Bounds& bounds = layout.charts()[chart].bounds();
        const auto touches = [&](const Bounds& box) { return box.overlaps(bounds); };
        return !camera || kinship->old_charts[chart] == Layout::no_chart ||
               std::ranges::any_of(kinship->disturbed, touches) || Frustum(*camera, 1).may_hold(bounds);
    }

    /// Retraces what an edit may have changed.
    void mend(bool only_urgent, const Job& job) {
        forget_bounces();
        job.for_each("Mending", stale.size(), [&](std::size_t chart) {
            if (!stale[chart] || (only_urgent && !is_urgent(chart))) return;
            steady.retrace(chart, *kinship);
            for (Layer& layer : layers) layer.set.retrace(chart, *kinship);
            const PatchGrid& grid = patches->grid(chart);
            for (std::size_t i = 0; i < grid.patch_count; ++i)
                transport->retrace(grid.first_patch + i, kinship->disturbed);
            stale[chart] = false;
        });
        if (std::ranges::count(stale, true) == 0) kinship.reset();
    }

    void forget_bounces() {
        steady.forget_bounce();
        for (Layer& layer : layers) layer.set.forget_bounce();
    }

    void trace_first_rays(const Job& job) {
        if (kinship) mend(true, job);
        if (!patches) patches.emplace(layout, budget, job);
        if (!transport) transport.emplace(layout, *patches);
        job.for_each("Tracing bounces", patches->size(),
                     [&](std::size_t i) { transport->extend(i, budget.first_rays); });
        Job::both([&] { volume.emplace(layout, *patches, *transport, budget, job); },
                  [&] { smoothing.emplace(layout, *patches, *transport, job); });
        geometry.emplace(*patches, *transport, *smoothing);
    }

    /// Returns whether any set was stale.
    bool solve_stale_sets(const Job& job) {
        bool any = !steady.radiosity();
        if (any) steady.solve(*geometry, job);
        for (auto& [set, tiles, cubes] : layers) {
            if (set.radiosity()) continue;
            tiles.reset();
            set.solve(*geometry, job);
            any = true;
        }
        return any;
    }

    /// Rays go where the steady light, with all layers on, is noisy.
    bool trace_more_rays(const Job& job) {
        if (refinements == most_refinements) return false;
        std::vector<PatchNoise> noise(patches->size());
        const auto add = [&](const LightSet& set) {
            for (std::size_t i = 0; i < noise.size(); ++i)
                noise[i].add(set.radiosity()->gathered[i], set.least_direct()[i]);
        };
        add(steady);
        for (const Layer& layer : layers) add(layer.set);
        const std::vector<int> plan = plan_rays(*patches, *smoothing, *transport, noise, budget, job);
        double planned = 0;
        for (const int rays : plan) planned += rays;
        if (planned <= static_cast<double>(ray_count()) * (1 + least_growth)) return false;
        job.for_each("Refining", plan.size(), [&](std::size_t i) { transport->extend(i, plan[i]); });
        ++refinements;
        return true;
    }

    /// Empty until the light has bounced.
    IrradianceVolume volume_of(const LightSet& set, const Job& job) const {
        return set.radiosity() ? volume->gather(set.radiosity()->exitance, set.lighting(), job) : IrradianceVolume();
    }

    std::size_t ray_count() const {
        std::size_t count = 0;
        for (std::size_t i = 0; transport && i < patches->size(); ++i) count += transport->ray_count(i);
        return count;
    }

    BakeInput made_for;  ///< Without its light.
    BakeBudget budget;
    Layout layout;
    std::optional<Patches> patches;
    std::optional<Transport> transport;
    std::optional<VolumeTransport> volume;
    std::optional<Smoothing> smoothing;
    std::optional<BounceGeometry> geometry;

    bool fullbright = false;
    LightSet steady;
    std::list<Layer> layers;
    int refinements = 0;
    std::optional<Camera> camera;
    std::optional<Kinship> kinship;   ///< While any chart is stale.
    std::vector<std::uint8_t> stale;  ///< By chart: it has yet to be mended.
};

Baker::Baker(const BakeInput& input, const Job& job, const Baker* before)
    : state_(std::make_unique<State>(input, job)) {
    const State* old = before != nullptr ? before->state_.get() : nullptr;
    if (old == nullptr || !old->geometry || old->layout.sealed() != state_->layout.sealed()) return;
    // Kinship accounts for a change of shapes, and for no other.
    BakeInput reshaped = old->made_for;
    reshaped.shapes = input.shapes;
    if (reshaped == state_->made_for) state_->inherit(*old, job);
}

Baker::~Baker() = default;

void Baker::set_lighting(const BakeInput& input, const Job& job) {
    State& state = *state_;
    const Lighting& lighting = input.lighting;
    state.fullbright = input.fullbright;
    std::vector<Lighting> sets = sorted_into_layers(lighting);
    std::ranges::copy(state.layout.glow(), std::back_inserter(sets[0].lights));
    const bool underlay_changed = state.steady.set_lighting(sets[0], job) && lighting.quake;

    std::list<State::Layer> old = std::exchange(state.layers, {});
    for (const Lighting& own : std::span(sets).subspan(1)) {
        const auto known = std::ranges::find(old, own.lights[0].switching, &State::Layer::switching);
        known != old.end() ? state.layers.splice(state.layers.end(), old, known)
                           : state.layers.push_back({LightSet(state.layout, &state.steady)});
        State::Layer& layer = state.layers.back();
        if (layer.set.set_lighting(own, job) || underlay_changed) {
            layer.set.forget_bounce();
            layer.tiles.reset();
        }
    }
    state.refinements = 0;
}

void Baker::look_from(const Camera& camera) {
    state_->camera = camera;
}

bool Baker::advance(const Job& job) {
    State& state = *state_;
    if (!state.geometry) state.trace_first_rays(job);
    if (state.solve_stale_sets(job)) return true;
    if (state.kinship) {
        state.mend(false, job);
        return state.solve_stale_sets(job);
    }

    const Job unstoppable{.progress = job.progress};  // Direct light cannot be left half done.
    bool changed = state.steady.refine_direct(unstoppable);
    for (State::Layer& layer : state.layers) changed |= layer.set.refine_direct(unstoppable);
    if (!changed && !state.trace_more_rays(job)) return false;
    state.forget_bounces();
    return state.solve_stale_sets(job);
}

std::shared_ptr<const BakedLight> Baker::light(const Job& job) {
    State& state = *state_;
    const BounceGeometry* geometry = state.geometry ? &*state.geometry : nullptr;
    auto light = std::make_shared<BakedLight>(
        BakedLight{state.steady.compose(geometry, job), state.volume_of(state.steady, job)});
    for (State::Layer& layer : state.layers) {
        if (!layer.tiles) {
            layer.cubes = IrradianceVolume::Layer::cut_from(state.volume_of(layer.set, job).cubes, layer.switching());
            layer.tiles = LightLayer::cut_from(layer.set.compose(geometry, job), layer.switching());
        }
        light->lightmaps.layers.push_back(*layer.tiles);
        light->volume.layers.push_back(layer.cubes);
    }
    if (state.fullbright) make_fullbright(*light);
    return light;
}

const Layout& Baker::layout() const {
    return state_->layout;
}

bool Baker::suits(const BakeInput& input) const {
    return input.without_light() == state_->made_for && state_->layout.suits(input);
}

Baker::Counts Baker::counts() const {
    return {state_->layout.luxels().size(), state_->patches ? state_->patches->size() : 0, state_->ray_count(),
            state_->layout.coarsening()};
}

bool Baker::has_too_many_layers(const Lighting& lighting) {
    std::size_t placed = 0;
    for (const Lighting& set : sorted_into_layers(lighting)) placed += set.lights.size();
    return placed < lighting.lights.size() ||
           std::ranges::any_of(
               sorted_into_layers(lighting)[0].lights, [](const Light& light) { return light.switching.layered; });
}

}  // namespace sconce
