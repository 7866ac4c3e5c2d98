#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <future>
#include <memory>
#include <mutex>
#include <thread>

#include "viewport/renderer.h"

class QOffscreenSurface;

namespace sconce {

/// A renderer on a thread and in an offscreen context of its own, so that neither a slow frame nor a compiling driver
/// holds up input. Widgets share its textures and only present them, so floating a dock loses nothing.
class RenderThread {
public:
    /// Throws GraphicsError.
    RenderThread();
    /// Waits for the job that is running, and drops the rest.
    ~RenderThread();

    bool is_software() const { return software_; }

    /// Jobs run in order, with the context current. The future holds what one returns or throws.
    template <typename Job>
    auto post(Job job) {
        using Result = std::invoke_result_t<Job, Renderer&>;
        auto task = std::make_shared<std::packaged_task<Result(Renderer&)>>(std::move(job));
        std::future<Result> result = task->get_future();
        enqueue([task](Renderer& renderer) { (*task)(renderer); });
        return result;
    }

private:
    void enqueue(std::function<void(Renderer&)> job);
    void run(const std::stop_token& stop, std::promise<bool> started);

    std::unique_ptr<QOffscreenSurface> surface_;
    bool software_ = false;
    std::mutex mutex_;
    std::condition_variable_any wake_;
    std::deque<std::function<void(Renderer&)>> jobs_;
    std::jthread thread_;  ///< Last, so that it ends first.
};

}  // namespace sconce
