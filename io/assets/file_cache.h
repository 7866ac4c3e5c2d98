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

/// A file in an archive has the time of the archive.
inline std::filesystem::file_time_type time_of(const std::filesystem::path& file) {
    std::error_code error;
    const std::filesystem::file_time_type time = std::filesystem::last_write_time(file, error);
    return error == std::errc::not_a_directory ? time_of(file.parent_path()) : time;
}

/// Notes the time of a file that is being read. An earlier one stays, so that a change since then is still news.
inline void watch(const std::filesystem::path& file, FileTimes& times) {
    times.try_emplace(file, time_of(file));
}

/// Whether any of the files has changed since its time was noted. Notes their times anew.
inline bool take_changes(FileTimes& times) {
    bool changed = false;
    for (auto& [file, time] : times) {
        const std::filesystem::file_time_type now = time_of(file);
        changed |= std::exchange(time, now) != now;
    }
    return changed;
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
