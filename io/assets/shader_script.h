#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "entities/base/diagnostics.h"
#include "entities/compile/asset_source.h"

namespace sconce {

/// What Sconce takes from a Quake 3 shader.
struct QuakeShader {
    std::string image;  ///< Its editor image or else its first map, from the game's folder; may be empty.
    float surface_light = 0;
    bool is_sky = false;
    std::vector<ShaderSun> suns;
};
/// By `asset_key`, without "textures/", as maps name them.
using QuakeShaders = std::map<std::string, QuakeShader>;

/// Adds those of a `.shader` file that are not known yet. A light that cannot be read is a warning. Throws InputError.
void parse_shaders(std::string_view text, const std::string& file, QuakeShaders& shaders, Warnings& warnings);

}  // namespace sconce
