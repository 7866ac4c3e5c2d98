#pragma once

#include <span>

#include "entities/compile/key_reader.h"
#include "entities/scene/scene.h"

namespace sconce {

/// Adds fog, or the settings of the camera or of shadows, if the entity is of such a class.
void compile_controller(const KeyReader& keys, ObjectId id, Effects& effects);

/// Lays the first controller of each kind over `ambience`.
void apply_controllers(std::span<const Effects::Controller> controllers, Ambience& ambience);

/// Gives the exposure, bloom and fog the values that a `logic_auto` sends them at once. Source's levels have no other
/// way to set most of them.
void apply_first_inputs(Scene& scene);

}  // namespace sconce
