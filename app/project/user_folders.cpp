#include "app/project/user_folders.h"

#include <cstdlib>

namespace sconce {

std::filesystem::path user_folder(const char* variable, const std::filesystem::path& fallback) {
    const char* base = std::getenv(variable);
    const char* home = std::getenv("HOME");
    if (base != nullptr && *base != 0) return std::filesystem::path(base) / "sconce";
    return (home != nullptr ? home / fallback : std::filesystem::temp_directory_path()) / "sconce";
}

}  // namespace sconce
