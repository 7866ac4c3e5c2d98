#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <string>

namespace sconce {

/// A VPK (1 or 2), a WAD (2 or 3) or a Quake PAK. Only its directory is held; a file is read when it is asked for.
/// A WAD's textures are named `textures/NAME.mip`. All calls throw InputError.
class Archive {
public:
    struct Entry {
        std::uint64_t offset = 0;
        std::uint32_t size = 0;
        std::optional<int> volume;  ///< The number of the file that has it, if that is not the directory's own.
        std::optional<std::uint32_t> checksum;
        std::string head;  ///< Its first bytes, which a VPK may keep in the directory.
    };
    /// By `file_key`.
    using Entries = std::map<std::string, Entry>;

    explicit Archive(std::filesystem::path file);

    const std::filesystem::path& file() const { return file_; }
    const Entries& entries() const { return entries_; }
    std::string read(const std::string& key) const;

private:
    std::filesystem::path file_;
    Entries entries_;
};

/// By its name. The numbered volumes of a VPK are not archives of their own.
bool is_archive(const std::filesystem::path& file);

}  // namespace sconce
