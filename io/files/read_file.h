#pragma once

#include <cstdint>
#include <filesystem>
#include <string>

namespace sconce {

constexpr std::uint64_t largest_file = 2048ULL << 20;
constexpr std::uint64_t largest_text_file = 256ULL << 20;

// All of these throw InputError.

std::string read_bytes(const std::filesystem::path& file, std::uint64_t limit = largest_file);
/// Exactly `size` bytes from `offset` on.
std::string read_range(const std::filesystem::path& file, std::uint64_t offset, std::uint64_t size);
/// Through `decode_text`.
std::string read_text(const std::filesystem::path& file);

}  // namespace sconce
