#pragma once

#include <future>

#include "entities/scene/material.h"
#include "io/assets/content_roots.h"
#include "io/assets/file_cache.h"
#include "io/assets/loading_thread.h"

namespace sconce {

/// Decoded images, each for as long as it is in use and its file stays the same. Only one thread may call it.
class ImageStore {
public:
    ImageStore(ContentRoots& roots, LoadingThread& thread) : roots_(roots), thread_(thread) {}

    /// Waits for it. Throws InputError.
    ImagePtr get(const std::filesystem::path& file) { return fetch(file, true).image; }

    struct Answer {
        ImagePtr image;  ///< While it is awaited: what the file held before, or null.
        bool awaited = false;
    };
    /// As `get`, but once the thread is started it never waits.
    Answer ask(const std::filesystem::path& file) { return fetch(file, false); }

    /// Deferred work that any thread may do. Its image is not kept here.
    using Decoding = std::shared_future<ImagePtr>;
    Decoding decoding_of(const std::filesystem::path& file);

    /// The other file that an image is decoded with, if there is one.
    std::optional<std::filesystem::path> palette_for(const std::filesystem::path& file);

    /// Gives the files that could not be read another try.
    void forget_failures();

private:
    struct Entry {
        std::filesystem::file_time_type time;
        std::filesystem::file_time_type palette_time;
        std::weak_ptr<const Image> image;
        Decoding newer;
    };

    Answer fetch(const std::filesystem::path& file, bool may_wait);

    ContentRoots& roots_;
    LoadingThread& thread_;
    std::map<std::filesystem::path, Entry> entries_;
};

}  // namespace sconce
