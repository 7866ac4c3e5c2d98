#pragma once

#include <map>
#include <optional>

#include "entities/base/diagnostics.h"
#include "entities/scene/material.h"

// The text files that say more about a material than its images do. Both readers throw InputError.

namespace sconce {

/// The keys of a VMT that Sconce uses.
struct MaterialScript {
    std::string base_texture;
    std::string bump_map;
    bool ssbump = false;
    bool alpha_test = false;
    std::optional<glm::vec3> reflectivity;
    glm::vec3 emission{0};
    glm::vec3 reflection{0};
    float fresnel = 1;
};
MaterialScript parse_vmt(std::string_view text, const std::string& file);

/// The light that materials give, by `asset_key`.
using Emissions = std::map<std::string, glm::vec3>;
/// Adds the lines of a `.rad` file. A line that cannot be read is a warning.
void parse_rad(std::string_view text, const std::string& file, Emissions& emissions, Warnings& warnings);

}  // namespace sconce
