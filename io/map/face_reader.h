#pragma once

#include <glm/glm.hpp>

#include <string>

#include "entities/base/diagnostics.h"
#include "entities/level/objects.h"
#include "io/files/scanner.h"
#include "io/map/map_reader.h"

namespace sconce {

/// Reads the face of a `.map` that is next, in any dialect; each line shows which it has. The side has no id yet.
/// `primitive` says that it is inside a `brushDef`. Throws InputError.
Side parse_face(Scanner& in, bool primitive, const TextureSizer& texture_size, Warnings& warnings);

/// With or without quotes.
std::string parse_texture_name(Scanner& in);

}  // namespace sconce
