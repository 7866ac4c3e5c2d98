#pragma once

#include "entities/compile/key_reader.h"

namespace sconce {

/// A `newLight_Point`, `newLight_Spot` or `newLight_Dir`: a dynamic light, its baked bounce and its godrays.
void compile_new_light(const KeyReader& keys, Effects& effects);

}  // namespace sconce
