#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace sconce {

/// Where a `gameinfo.txt` looks for content, in its order: folders, VPKs, and, with a last part of `*`, all that is in
/// a folder. A path is whole, or starts from the folder above that of `file`. Throws InputError.
std::vector<std::string> parse_game_info(std::string_view text, const std::filesystem::path& file);

}  // namespace sconce
