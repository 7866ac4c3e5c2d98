#include "app/ui/render_thread.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <optional>

#include "viewport/graphics.h"

namespace sconce {

RenderThread::RenderThread() : surface_(std::make_unique<QOffscreenSurface>()) {
    surface_->create();  // On some platforms that is a window, which only the interface thread may make.
    std::promise<bool> started;
    std::future<bool> is_software = started.get_future();
    thread_ = std::jthread(std::bind_front(&RenderThread::run, this), std::move(started));
    software_ = is_software.get();
}

RenderThread::~RenderThread() = default;

void RenderThread::enqueue(std::function<void(Renderer&)> job) {
    const std::scoped_lock lock(mutex_);
    jobs_.push_back(std::move(job));
    wake_.notify_one();
}

void RenderThread::run(const std::stop_token& stop, std::promise<bool> started) {
    QOpenGLContext context;
    std::optional<Renderer> renderer;
    try {
        context.setShareContext(QOpenGLContext::globalShareContext());
        if (!context.create() || !context.makeCurrent(surface_.get()))
            throw GraphicsError::no_opengl("this display does not offer it");
        // The table of functions is global, and another of these threads may be using it.
        static std::once_flag loaded;
        std::call_once(loaded, [&] { load_opengl([&](const char* name) { return context.getProcAddress(name); }); });
        renderer.emplace();
        started.set_value(is_software_opengl());
    } catch (...) {
        return started.set_exception(std::current_exception());
    }

    std::unique_lock lock(mutex_);
    while (wake_.wait(lock, stop, [this] { return !jobs_.empty(); }) && !stop.stop_requested()) {
        const std::function<void(Renderer&)> job = std::move(jobs_.front());
        jobs_.pop_front();
        lock.unlock();
        job(*renderer);
        lock.lock();
    }
}

}  // namespace sconce
