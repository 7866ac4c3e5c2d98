#pragma once

#include <map>
#include <string>
#include <string_view>

namespace sconce {

/// What Sconce takes from a Quake 3 shader.
struct QuakeShader {
    std::string image;  ///< Its editor image or else its first map, from the game's folder; may be empty.
    float surface_light = 0;
};
/// By `asset_key`, without "textures/", as maps name them.
using QuakeShaders = std::map<std::string, QuakeShader>;

/// Adds those of a `.shader` file that are not known yet. Throws InputError.
void parse_shaders(std::string_view text, const std::string& file, QuakeShaders& shaders);

}  // namespace sconce
