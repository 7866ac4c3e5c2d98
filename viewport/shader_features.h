#pragma once

#include <compare>

#include "viewport/quality.h"
#include "viewport/store/scene_traits.h"

namespace sconce {

class GpuScene;

/// What the shaders of a level are compiled for. It follows from all of the level and from the user's settings, never
/// from what is in view or switched on just now, so neither the camera nor logic can call for another variant.
struct ShaderFeatures {
    LightingTerms terms;  ///< Of all materials, for the deferred lights.
    bool occlusion = false;
    bool mirror = false;
    int probe_arrays = 0;

    bool lights = false;  ///< Dynamic ones.
    bool cookies = false;
    bool spots = false;
    bool lights_for_props_only = false;
    bool ambient_lights = false;
    bool shadows = false;
    bool tinted_shadows = false;
    ShadowFilter shadow_filter = ShadowFilter::one_tap;
    bool fixed_cascades = false;
    bool moving_cascades = false;

    bool fog = false;
    bool fog_volumes = false;
    bool one_fog_volume = false;
    bool fog_noise = false;

    static ShaderFeatures of(const GpuScene& scene, const FrameState& state);

    // For each library of shaders. Empty where the level has no use for it.
    Defines light_defines() const;
    Defines world_sun_defines() const;
    Defines prop_sun_defines() const;
    Defines fog_defines() const;
    Defines probe_defines() const;

    auto operator<=>(const ShaderFeatures&) const = default;
};

}  // namespace sconce
