#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <utility>

namespace sconce {

/// When each file was last changed, as of reading it.
using FileTimes = std::map<std::filesystem::path, std::filesystem::file_time_type>;

inline std::filesystem::file_time_type time_of(const std::filesystem::path& file) {
    std::error_code gone;
    return std::filesystem::last_write_time(file, gone);
}

/// What was read from files, each for as long as its file stays the same. With a weak `Holder`, also for only as long
/// as it is in use.
template <typename Asset, typename Holder = std::shared_ptr<const Asset>>
class FileCache {
public:
    /// Null if there is no file. Notes the file in `times`, even if `read` throws.
    template <typename Read>
    std::shared_ptr<const Asset> get(const std::optional<std::filesystem::path>& file, FileTimes& times,
                                     const Read& read) {
        if (!file) return nullptr;
        const auto now = times[*file] = time_of(*file);
        std::error_code in_archive;
        const std::filesystem::path real = std::filesystem::canonical(*file, in_archive);
        auto& [time, holder] = known_[in_archive ? *file : real];
        std::shared_ptr<const Asset> asset = time == now ? std::weak_ptr<const Asset>(holder).lock() : nullptr;
        if (!asset) holder = asset = std::make_shared<const Asset>(read(file->lexically_normal()));
        time = now;
        return asset;
    }

    void clear() { known_.clear(); }

private:
    std::map<std::filesystem::path, std::pair<std::filesystem::file_time_type, Holder>> known_;
};

}  // namespace sconce
