#pragma once

#include <filesystem>
#include <string_view>

namespace sconce {

// All throw InputError.

/// Either the file gets all of `bytes`, or it stays as it was. A link is followed, and permissions are kept.
void write_atomically(const std::filesystem::path& file, std::string_view bytes);
/// As `write_atomically`, for a name that Sconce made up and the user never saw: a link is replaced, not followed.
void write_side_file(const std::filesystem::path& file, std::string_view bytes);
/// As `write_atomically`. What the file held, if that was something else, stays beside it with ".bak" added.
void write_with_backup(const std::filesystem::path& file, std::string_view bytes);

}  // namespace sconce
