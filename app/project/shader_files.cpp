#include "app/project/shader_files.h"

#include <filesystem>
#include <utility>

#include "app/project/resources.h"
#include "io/files/read_file.h"

namespace sconce {

FileTimes ShaderWatch::look() {
    FileTimes times;
    std::error_code error;
    for (std::filesystem::recursive_directory_iterator entry(resource_folder() / "shaders", error), end;
         !error && entry != end; entry.increment(error)) {
        if (entry->is_regular_file(error)) times[entry->path()] = time_of(entry->path());
    }
    return times;
}

std::optional<ShaderFiles> ShaderWatch::take_changes() {
    if (const FileTimes now = look(); std::exchange(times_, now) == now) return std::nullopt;
    ShaderFiles files;
    for (const auto& [file, time] : times_)
        files[file.lexically_relative(resource_folder() / "shaders").generic_string()] = read_text(file);
    return files;
}

}  // namespace sconce
