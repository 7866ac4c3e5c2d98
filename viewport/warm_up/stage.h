#pragma once

#include <compare>
#include <span>

#include "viewport/warm_up/swatch.h"

// A tiny stand-in for a level, on which chosen surfaces, lights and effects are all in view at once.
namespace sconce {

/// The passes that a frame may run or skip, by what it sees and what logic has switched on.
struct StagedEffects {
    bool lights = false;
    bool fog = false;
    bool grade = false;
    bool godrays = false;
    bool lens = false;  ///< Depth of field, motion blur and a reduced size.

    auto operator<=>(const StagedEffects&) const = default;
};

/// Replaces what is on the stage with `swatches`, under the sky and a bake like those of `level`.
SceneUpdate stage_scene(const GpuScene& level, std::span<const Swatch> swatches);

/// `level` with the stage's camera, and with just those effects in its view.
FrameState stage_state(FrameState level, const StagedEffects& effects);

}  // namespace sconce
