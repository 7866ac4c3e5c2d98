#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "entities/base/diagnostics.h"
#include "entities/level/level.h"

namespace sconce {

/// The size in texels of the named texture. Brush primitives count in repeats, where a VMF counts in texels.
using TextureSizer = std::function<glm::dvec2(const std::string& name)>;

/// Reads a Quake-family map with the faces of any of its editors and games, brush primitives and patches.
/// `file` names the text in messages. A brush that cannot be read is a warning. Throws InputError.
Level parse_map(std::string_view text, const std::string& file, const TextureSizer& texture_size, Warnings& warnings);

}  // namespace sconce
