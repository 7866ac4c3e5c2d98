#pragma once

#include <filesystem>

#include "entities/base/diagnostics.h"
#include "entities/classes/entity_class.h"

namespace sconce {

/// Adds the classes of an FGD and of those that it includes. A key whose help ends in "Usually MIN to MAX." gets
/// that range for its slider. A class that cannot be read is left out, with a warning. Throws InputError.
void read_fgd(const std::filesystem::path& file, EntityClasses& classes, Warnings& warnings);

/// The same, but a class that is known already keeps its icon, and the keys, inputs and outputs that the file lacks.
void read_game_fgd(const std::filesystem::path& file, EntityClasses& classes, Warnings& warnings);

}  // namespace sconce
