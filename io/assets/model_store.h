#pragma once

#include "io/assets/loading_thread.h"
#include "io/assets/model_reader.h"

namespace sconce {

/// Models, each for as long as its file stays the same. Only one thread may call it.
class ModelStore {
public:
    ModelStore(ContentRoots& roots, FileTimes& times, LoadingThread& thread)
        : roots_(roots), times_(times), thread_(thread) {}

    struct Answer {
        ModelPtr model;  ///< While it is awaited: what the file held before, or the model without its textures.
        bool awaited = false;
    };
    /// Once the thread is started, it waits for no texture. Throws InputError.
    Answer ask(const std::filesystem::path& file, Warnings& warnings);

    /// Has every model read again, for its textures may have changed.
    void forget();

private:
    struct Entry {
        std::optional<std::filesystem::file_time_type> time;
        ModelPtr model;
        std::shared_future<TexturedModel> newer;
    };

    ContentRoots& roots_;
    FileTimes& times_;
    LoadingThread& thread_;
    std::map<std::filesystem::path, Entry> entries_;
};

}  // namespace sconce
