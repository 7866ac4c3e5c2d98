#pragma once

#include <QImage>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

#include "io/assets/content_library.h"

namespace sconce {

/// Reads materials and shrinks their textures on a thread of its own, the last that was asked for first.
class ThumbnailMaker {
public:
    /// Called on that thread.
    using Delivery = std::function<void(const std::string& name, const QImage& picture)>;

    /// Works on a copy of what `library` knows now.
    ThumbnailMaker(ContentLibrary& library, Dialect dialect, int size, Delivery deliver);

    void ask_for(std::string name);

private:
    void work(const std::stop_token& stop);
    ImagePtr picture_of(const std::string& name);

    Warnings ignored_;  ///< Using a material says what is wrong with it.
    ContentLibrary library_;
    Dialect dialect_;
    int size_;
    Delivery deliver_;
    std::mutex mutex_;
    std::condition_variable_any asked_;
    std::vector<std::string> names_;
    std::jthread thread_;
};

}  // namespace sconce
