#pragma once

#include <filesystem>

namespace sconce {

/// Sconce's folder under the XDG base folder that `variable` names, or else under `fallback` in the user's home.
std::filesystem::path user_folder(const char* variable, const std::filesystem::path& fallback);

}  // namespace sconce
