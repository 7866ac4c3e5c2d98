#include "viewport/warm_up/warm_up.h"

#include <algorithm>

#include "viewport/scene/sky.h"

namespace sconce {
namespace {

/// As with most windows, neither side is a power of two, however often it is halved. See `shape_code`.
constexpr glm::ivec2 stage_size(144, 96);

Overlay one_of_each_mark() {
    return {.triangles = std::vector<Overlay::Corner>(3), .lines = {{}}, .markers = {{}}};
}

}  // namespace

WarmUp::Settings WarmUp::settings_of(const Frame& frame) {
    const FrameState& state = frame.state;
    const Lightmaps* lightmaps = frame.scene.lightmaps();
    constexpr unsigned no_lightmaps = ~0U;
    return {.features = frame.features,
            .view = state.view,
            .preset = state.preset,
            .switched_off = state.switched_off,
            .automatic_exposure = !state.exposure,
            .gamma_blending = state.ambience.film.gamma_blending,
            .grain = state.ambience.film.grain > 0,
            .focus = state.ambience.focus.enabled || frame.scene.switchable().focus,
            .godrays = !state.ambience.godrays.empty(),
            .display_transform = state.display != nullptr,
            .sky_defines = sky_defines(frame).text,
            .lightmap_shape = lightmaps != nullptr ? shape_code({lightmaps->width, lightmaps->height}) : no_lightmaps};
}

void WarmUp::plan(GpuScene& scene, const FrameState& state) {
    FrameStats unused;
    const Frame frame{.state = state,
                      .scene = scene,
                      .gpu = gpu_,
                      .stats = unused,
                      .features = ShaderFeatures::of(scene, state),
                      .quality = Quality::of(state.preset)};
    const Settings settings = settings_of(frame);
    if (settings_ == settings && scene_version_ == scene.version()) return;
    settings_ = settings;
    scene_version_ = scene.version();
    state_ = state;
    state_.ambience.focus.enabled = settings.focus;
    list_steps(frame);
}

void WarmUp::list_steps(const Frame& frame) {
    steps_.clear();
    const std::set<StepKey>& done = done_[*settings_];
    const auto add = [&](const StepKey& key, const std::vector<Swatch>& swatches = {}) {
        if (!done.contains(key)) steps_.push_back({key, swatches});
    };

    // Deferred shading has a variant for lights, one for fog and one for both.
    const ShaderFeatures& features = frame.features;
    add({});
    if (features.fog) add({.effects = {.fog = true}});
    if (features.lights) add({.effects = {.lights = true}});
    if (features.lights && features.fog) add({.effects = {.lights = true, .fog = true}});
    add({.effects = {.grade = true, .godrays = settings_->godrays}});
    add({.effects = {.lens = true}});

    // A surface is drawn into a full G-buffer while dynamic lights are in view, and else into a lean one. Where the
    // level has water, it is also drawn in the mirror.
    const std::map<Swatch::Kind, Swatch> swatches = swatches_of(frame);
    const auto water = std::ranges::find_if(swatches, [](const auto& entry) {
        return entry.first.blending == Blending::water && entry.first.carrier == Swatch::Carrier::face;
    });
    const bool mirrored = features.mirror && water != swatches.end();
    for (const auto& [kind, swatch] : swatches) {
        std::vector shown{swatch};
        if (mirrored) shown.push_back(water->second);
        add({.kind = kind, .over_water = mirrored}, shown);
        if (features.lights) add({.kind = kind, .effects = {.lights = true}, .over_water = mirrored}, shown);
    }
    if (steps_.empty()) stage_.reset();
}

void WarmUp::run_step(const GpuScene& scene) {
    if (steps_.empty()) return;
    // It counts as done even if it throws, so that a shader which the driver refuses is not tried for ever.
    const Step step = std::move(steps_.front());
    steps_.pop_front();
    done_[*settings_].insert(step.key);

    if (!stage_) stage_ = std::make_unique<Pipeline>(gpu_);
    stage_->scene.update(stage_scene(scene, step.swatches));
    const Overlay overlay = one_of_each_mark();
    stage_->begin(stage_state(state_, step.key.effects), settings_->features, stage_size, overlay.tool_brushes);
    stage_->draw_scene();
    stage_->draw_blur();
    stage_->finish(&overlay);
    if (step.key.effects.grade) stage_->draw_ungraded(stage_size);  // For the scopes.
    glFinish();  // A driver that works on a thread of its own has not compiled until then.
    if (steps_.empty()) stage_.reset();
}

void WarmUp::forget() {
    done_.clear();
    settings_.reset();
    steps_.clear();
}

}  // namespace sconce
