#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <stop_token>
#include <string_view>

namespace sconce {

/// Thrown out of a job that was asked to stop.
struct Interrupted {};

/// How a piece of baking work is watched and stopped.
struct Job {
    std::stop_token stop;
    /// Told the share of a stage that is done. Any thread may call it.
    std::function<void(std::string_view stage, float done)> progress;

    /// Calls `work` for each index below `count`, on all cores. Once asked to stop, skips the indices that have not
    /// begun and throws Interrupted.
    void for_each(std::string_view stage, std::size_t count, const std::function<void(std::size_t)>& work) const;
    /// Does two things at once. If one throws, the other still runs to its end, and then that is thrown.
    static void both(const std::function<void()>& first, const std::function<void()>& second);
};

/// While it lives, jobs use at most `threads` threads. 0 sets no limit.
class ThreadLimit {
public:
    explicit ThreadLimit(int threads);

private:
    std::shared_ptr<void> control_;
};

}  // namespace sconce
