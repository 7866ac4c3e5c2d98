#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <future>
#include <mutex>
#include <thread>

#include "entities/scene/material.h"
#include "io/assets/content_roots.h"
#include "io/assets/file_cache.h"

namespace sconce {

/// Decoded images, each for as long as it is in use and its file stays the same. Only one thread may call it.
class ImageStore {
public:
    explicit ImageStore(ContentRoots& roots) : roots_(roots) {}

    /// Waits for it. Throws InputError.
    ImagePtr get(const std::filesystem::path& file) { return fetch(file, true).image; }

    /// From now on `ask` leaves the decoding to a thread, which calls `on_idle` whenever it has done all.
    void start_thread(std::function<void()> on_idle);
    struct Answer {
        ImagePtr image;  ///< While it is awaited: what the file held before, or null.
        bool awaited = false;
    };
    /// As `get`, but with a thread it never waits.
    Answer ask(const std::filesystem::path& file) { return fetch(file, !thread_.joinable()); }
    bool idle();

    /// Gives the files that could not be read another try.
    void forget_failures();

private:
    using Decoding = std::shared_future<ImagePtr>;  ///< Deferred: whichever thread first waits for it does the work.
    struct Entry {
        std::filesystem::file_time_type time;
        std::weak_ptr<const Image> image;
        Decoding newer;
    };

    Answer fetch(const std::filesystem::path& file, bool may_wait);
    Decoding decoding_of(const std::filesystem::path& file);

    ContentRoots& roots_;
    std::map<std::filesystem::path, Entry> entries_;
    std::mutex mutex_;
    std::condition_variable_any asked_;
    std::deque<Decoding> queue_;  ///< The first stays until it is done.
    std::jthread thread_;
};

}  // namespace sconce
