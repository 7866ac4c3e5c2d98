#pragma once

#include <glm/glm.hpp>

#include <map>
#include <string>
#include <string_view>

#include "entities/base/diagnostics.h"

namespace sconce {

/// The light that materials give, by `asset_key`.
using Emissions = std::map<std::string, glm::vec3>;
/// Adds the lines of a `.rad` file. A line that cannot be read is a warning.
void parse_rad(std::string_view text, const std::string& file, Emissions& emissions, Warnings& warnings);

}  // namespace sconce
