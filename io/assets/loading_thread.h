#pragma once

#include <condition_variable>
#include <deque>
#include <filesystem>
#include <functional>
#include <future>
#include <mutex>
#include <thread>

#include "entities/base/diagnostics.h"
#include "entities/base/failure.h"

namespace sconce {

/// Work that is done once, by whichever thread first waits for it. A failure stays, and throws each time.
template <typename Work>
auto deferred_work(Work work) {
    return std::async(std::launch::deferred, std::move(work)).share();
}

/// What takes the place of work on `file` that ran out of memory. That failure is thrown once, and ends a command. An
/// editor goes on, and must be able to compile: to it the file is from then on one that cannot be read.
template <typename Result>
std::shared_future<Result> failed_for_memory(const std::filesystem::path& file) {
    std::promise<Result> failed;
    failed.set_exception(std::make_exception_ptr(InputError(file, 0, "out of memory")));
    return failed.get_future().share();
}

/// Waits for `work`, which reads `file`. Throws InputError, and OutOfMemory once.
template <typename Result>
const Result& result_of(std::shared_future<Result>& work, const std::filesystem::path& file) {
    try {
        return work.get();
    } catch (const std::bad_alloc&) {
        work = failed_for_memory<Result>(file);
        throw OutOfMemory(file.native());
    }
}

/// Does deferred work, so that the interface need not wait for it. Only one thread may call it.
class LoadingThread {
public:
    /// The thread calls `on_idle` whenever it has done all. That must not throw.
    void start(std::function<void()> on_idle);

    /// Whether the work is left to the thread and not done yet. Otherwise the caller is to get its result.
    template <typename Result>
    bool takes(const std::shared_future<Result>& work) {
        if (!thread_.joinable() || work.wait_for(std::chrono::seconds(0)) == std::future_status::ready) return false;
        push([work] { work.wait(); });
        return true;
    }
    bool idle();

private:
    void push(std::function<void()> job);

    std::mutex mutex_;
    std::condition_variable_any asked_;
    std::deque<std::function<void()>> queue_;  ///< The first stays until it is done.
    std::jthread thread_;
};

}  // namespace sconce
