#pragma once

#include "entities/compile/key_reader.h"

namespace sconce {

/// `Intensity` for a light of 1 at 100 units.
constexpr double unit_intensity = 1e4;

/// A `newLight_Point`, `newLight_Spot` or `newLight_Dir`: a dynamic light, its baked bounce and its godrays.
void compile_new_light(const KeyReader& keys, Effects& effects);

}  // namespace sconce
