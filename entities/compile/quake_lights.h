#pragma once

#include "entities/compile/key_reader.h"

namespace sconce {

/// Any entity for which `is_quake_light` holds.
Light compile_quake_light(const KeyReader& keys);

// From the keys of the world.
std::optional<Light> compile_quake_sun(const KeyReader& world);
QuakeLighting compile_quake_lighting(const KeyReader& world);

}  // namespace sconce
