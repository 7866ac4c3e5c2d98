#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace sconce {

// All of these throw InputError.

std::string read_bytes(const std::filesystem::path& file);

/// Drops a byte-order mark and turns UTF-16 into UTF-8. Other encodings pass through as they are.
std::string read_text(const std::filesystem::path& file);

/// Either the file gets all of `bytes`, or it stays as it was. A link is followed, and permissions are kept.
void write_atomically(const std::filesystem::path& file, std::string_view bytes);

/// The lower-case extension, with its dot.
std::string extension_of(const std::filesystem::path& file);

}  // namespace sconce
