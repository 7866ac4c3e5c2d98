#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <future>
#include <mutex>
#include <thread>

namespace sconce {

/// Work that is done once, by whichever thread first waits for it. A failure stays, and throws each time.
template <typename Work>
auto deferred_work(Work work) {
    return std::async(std::launch::deferred, std::move(work)).share();
}

/// Does deferred work, so that the interface need not wait for it. Only one thread may call it.
class LoadingThread {
public:
    /// The thread calls `on_idle` whenever it has done all.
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
