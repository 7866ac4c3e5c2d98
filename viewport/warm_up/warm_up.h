#pragma once

#include <deque>
#include <map>
#include <memory>
#include <set>

#include "viewport/pipeline.h"
#include "viewport/warm_up/stage.h"

namespace sconce {

/// Compiles all shaders that a level can need, in small steps, ahead of their first use.
///
/// Linking a program is not enough: drivers finish it at its first draw, for the targets, blending and textures that
/// are set then, and Mesa's software renderer does nearly all its work there. So each step draws a real frame of a tiny
/// stand-in scene through a pipeline of its own, which shares the programs and the textures. No pass needs to know.
class WarmUp {
public:
    explicit WarmUp(Gpu& gpu) : gpu_(gpu) {}

    /// Lists the steps that frames of `scene` with the settings of `state` still need, from any camera at any time.
    void plan(GpuScene& scene, const FrameState& state);
    int steps_left() const { return static_cast<int>(steps_.size()); }
    /// `scene` is as it was planned for.
    void run_step(const GpuScene& scene);
    /// After the programs have been replaced.
    void forget();

private:
    /// All apart from the surfaces that decides which variants a frame uses.
    struct Settings {
        ShaderFeatures features;
        ViewMode view;
        Preset preset;
        std::set<Effect> switched_off;
        bool automatic_exposure;
        bool gamma_blending;
        bool grain;
        bool focus;
        bool godrays;
        bool display_transform;
        std::string sky_defines;
        unsigned lightmap_shape;

        auto operator<=>(const Settings&) const = default;
    };
    struct StepKey {
        std::optional<Swatch::Kind> kind;
        StagedEffects effects;
        bool over_water = false;

        auto operator<=>(const StepKey&) const = default;
    };
    struct Step {
        StepKey key;
        std::vector<Swatch> swatches;
    };

    static Settings settings_of(const Frame& frame);
    void list_steps(const Frame& frame);

    Gpu& gpu_;
    std::unique_ptr<Pipeline> stage_;  ///< Only while there are steps.
    std::map<Settings, std::set<StepKey>> done_;

    // What was last planned for.
    std::optional<Settings> settings_;
    unsigned scene_version_ = 0;
    FrameState state_;
    std::deque<Step> steps_;
};

}  // namespace sconce
