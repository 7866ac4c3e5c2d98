#pragma once

#include <span>

#include "entities/compile/key_reader.h"

namespace sconce {

/// Adds fog, or the settings of the camera or of shadows, if the entity is of such a class.
void compile_controller(const KeyReader& keys, ObjectId id, Effects& effects);

/// Lays the first controller of each kind over `ambience`.
void apply_controllers(std::span<const Effects::Controller> controllers, Ambience& ambience);

}  // namespace sconce
