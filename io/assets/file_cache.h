#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <utility>

#include "io/files/file_names.h"

namespace sconce {

/// When each file was last changed, as of reading it.
using FileTimes = std::map<std::filesystem::path, std::filesystem::file_time_type>;

inline std::filesystem::file_time_type time_of(const std::filesystem::path& file) {
    std::error_code gone;
    return std::filesystem::last_write_time(file, gone);
}

/// Notes the time of a file that is being read. An earlier one stays, so that a change since then is still news.
inline void watch(const std::filesystem::path& file, FileTimes& times) {
    times.try_emplace(file, time_of(file));
}

/// What was read from files, each for as long as its file stays the same.
template <typename Asset>
class FileCache {
public:
    /// Null if there is no file. It is watched in `times`, even if `read` throws.
    template <typename Read>
    std::shared_ptr<const Asset> get(const std::optional<std::filesystem::path>& file, FileTimes& times,
                                     const Read& read) {
        if (!file) return nullptr;
        watch(*file, times);
        const std::filesystem::file_time_type now = time_of(*file);
        auto& [time, asset] = known_[real_path(*file)];
        if (!asset || time != now) asset = std::make_shared<const Asset>(read(file->lexically_normal()));
        time = now;
        return asset;
    }

    void clear() { known_.clear(); }

private:
    std::map<std::filesystem::path, std::pair<std::filesystem::file_time_type, std::shared_ptr<const Asset>>> known_;
};

}  // namespace sconce
