#pragma once

#include <optional>

#include "viewport/frame.h"

namespace sconce {

/// The prop's baked light, brought up to date once in a frame. Null if the scene has none.
const ModelLight* light_of(GpuScene::PlacedProp& placed, const Frame& frame);

/// Fills in lib/model_light.glsl, and where the prop stands.
void set_prop_uniforms(const Program& program, GpuScene::PlacedProp& placed, const ModelLight* light,
                       const Frame& frame);

// As `falloff_at` and `cone_at` of lib/surfel.glsl take them.
inline glm::vec4 falloff_terms(const SourceFalloff& falloff) {
    return {falloff.constant, falloff.linear, falloff.quadratic, falloff.hold_distance};
}
inline glm::vec3 cone_terms(const std::optional<Cone>& cone) {
    return cone ? glm::vec3(cone->inner_cosine, cone->outer_cosine, cone->exponent) : glm::vec3(0);
}

}  // namespace sconce
