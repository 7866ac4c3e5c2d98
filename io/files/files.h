#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace sconce {

constexpr std::uint64_t largest_file = 2048ULL << 20;
constexpr std::uint64_t largest_text_file = 256ULL << 20;

// All of these throw InputError.

std::string read_bytes(const std::filesystem::path& file, std::uint64_t limit = largest_file);
/// Exactly `size` bytes from `offset` on.
std::string read_range(const std::filesystem::path& file, std::uint64_t offset, std::uint64_t size);

/// Drops a byte-order mark and turns UTF-16 into UTF-8. Other encodings pass through as they are.
std::string decode_text(std::string bytes);
std::string read_text(const std::filesystem::path& file);

/// Either the file gets all of `bytes`, or it stays as it was. A link is followed, and permissions are kept.
void write_atomically(const std::filesystem::path& file, std::string_view bytes);
/// As `write_atomically`. What the file held, if that was something else, stays beside it with ".bak" added.
void write_with_backup(const std::filesystem::path& file, std::string_view bytes);

/// The lower-case extension, with its dot.
std::string extension_of(const std::filesystem::path& file);

/// The form in which file names are compared: UTF-8 in lower case, with forward slashes. A byte that is not UTF-8 is
/// taken as Latin-1, as a Western Windows wrote it.
std::string file_key(std::string_view name);

/// The file that `name` means from `folder`, whatever letter case and slashes it was given. It may lie anywhere, so
/// this is not for what a level names.
std::optional<std::filesystem::path> find_in_any_case(const std::filesystem::path& folder, std::string name);

}  // namespace sconce
