#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace sconce {

/// The lower-case extension, with its dot.
std::string extension_of(const std::filesystem::path& file);

/// Absolute and normal, with no slash at its end. An empty path is the working folder.
std::filesystem::path whole_path(const std::filesystem::path& path);

/// The same for all links to one file. What does not exist, or lies in an archive, keeps its name from there on.
std::filesystem::path real_path(const std::filesystem::path& path);

/// The form in which file names are compared: UTF-8 in lower case, with forward slashes. A byte that is not UTF-8 is
/// taken as Latin-1, as a Western Windows wrote it.
std::string file_key(std::string_view name);

/// The file that `name` means from `folder`, whatever letter case and slashes it was given. It may lie anywhere, so
/// this is not for what a level names.
std::optional<std::filesystem::path> find_in_any_case(const std::filesystem::path& folder, std::string name);

}  // namespace sconce
