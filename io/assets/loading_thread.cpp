#include "io/assets/loading_thread.h"

#include <utility>

namespace sconce {

void LoadingThread::start(std::function<void()> on_idle) {
    thread_ = std::jthread([this, on_idle = std::move(on_idle)](const std::stop_token& stop) {
        std::unique_lock lock(mutex_);
        while (asked_.wait(lock, stop, [this] { return !queue_.empty(); }) && !stop.stop_requested()) {
            const std::function<void()>& next = queue_.front();  // A deque keeps it in place as others are added.
            lock.unlock();
            next();
            lock.lock();
            queue_.pop_front();
            if (queue_.empty()) on_idle();
        }
    });
}

void LoadingThread::push(std::function<void()> job) {
    const std::scoped_lock lock(mutex_);
    queue_.push_back(std::move(job));
    asked_.notify_one();
}

bool LoadingThread::idle() {
    const std::scoped_lock lock(mutex_);
    return queue_.empty();
}

}  // namespace sconce
