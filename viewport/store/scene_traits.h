#pragma once

#include <compare>

#include "entities/scene/material.h"
#include "viewport/shader_text.h"

namespace sconce {

/// The terms of lib/surfel.glsl beyond plain diffuse light.
struct LightingTerms {
    bool phong = false;
    bool physical = false;
    bool rim = false;
    bool warps = false;

    /// Adds those that `material` needs.
    LightingTerms& add(const Material& material) {
        phong |= material.phong.has_value();
        physical |= material.physical.has_value();
        rim |= material.rim.has_value();
        warps |= material.diffuse_warp || material.specular_warp;
        return *this;
    }
    Defines defines() const {
        return Defines().with("PHONG", phong).with("PHYSICAL", physical).with("RIM", rim).with("WARPS", warps);
    }
    auto operator<=>(const LightingTerms&) const = default;
};

/// What there is anywhere in a scene, hidden props included.
struct SceneTraits {
    LightingTerms terms;
    bool reflections = false;
    bool translucent_casters = false;
    bool props = false;
    bool moving_props = false;
};

}  // namespace sconce
