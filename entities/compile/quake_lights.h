#pragma once

#include "entities/compile/key_reader.h"

namespace sconce {

/// Any entity for which `is_quake_light` holds.
Light compile_quake_light(const KeyReader& keys);

// From the keys of the world.
std::optional<Light> compile_quake_sun(const KeyReader& world);
QuakeLighting compile_quake_lighting(const KeyReader& world);

/// The suns of the Quake 3 sky shaders that the level shows.
std::vector<Light> compile_shader_suns(const CompileContext& context);

}  // namespace sconce
