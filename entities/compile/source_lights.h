#pragma once

#include "entities/compile/key_reader.h"

namespace sconce {

/// A `light` or a `light_spot`.
Light compile_source_light(const KeyReader& keys);

/// A `light_environment`.
Daylight compile_daylight(const KeyReader& keys);

/// A clear sky whose colours suit `daylight`.
Sky sky_for(const Daylight& daylight);

/// Where a light points by its `pitch`, `angle` and `angles` keys, as the first two numbers of `light_direction`.
glm::dvec2 light_pitch_and_yaw(const Entity& light);

/// Where `_quadratic_attn` is absent it counts as `absent_quadratic`.
SourceFalloff compile_falloff(const KeyReader& keys, double absent_quadratic);
float cosine_of(double degrees);

}  // namespace sconce
