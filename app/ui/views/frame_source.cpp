#include "app/ui/views/frame_source.h"

#include <QElapsedTimer>
#include <QOpenGLContext>
#include <QOpenGLExtraFunctions>
#include <QOpenGLFramebufferObject>

#include "entities/base/failure.h"
#include "viewport/graphics.h"

namespace sconce {
namespace {

/// A new material needs a shader or two. For so long the last picture stays, which is calmer than a flash of the
/// preview.
constexpr int max_wait_ms = 1500;

QOpenGLExtraFunctions& gl() {
    return *QOpenGLContext::currentContext()->extraFunctions();
}

}  // namespace

FrameSource::FrameSource(std::vector<Image> icons) : icons_(std::move(icons)) {
    thread_.post([this](Renderer& renderer) { renderer.set_icons(icons_); });
}

FrameSource::~FrameSource() {
    thread_.post([this](Renderer&) { pictures_ = {}; }).wait();
}

void FrameSource::draw(FrameRequest request, std::function<void(const DrawnFrame&)> then) {
    thread_.post([this, request = std::move(request), then = std::move(then)](Renderer& renderer) {
        DrawnFrame frame;
        try {
            frame = draw_now(renderer, request);
        } catch (const GraphicsMemoryError& error) {
            frame = {.failure = error.what(), .scene_lost = true};
        } catch (const GraphicsError& error) {
            frame = {.failure = error.what()};
        } catch (const std::exception& error) {
            frame = {.failure = describe_failure(error), .scene_lost = true};
        }
        QMetaObject::invokeMethod(this, [then, frame] { then(frame); }, Qt::QueuedConnection);
        if (frame.scene_lost) start_again(renderer);
    });
}

FrameSource::Still FrameSource::draw_still(const SceneUpdate& update, const FrameState& state, const glm::ivec2& size,
                                           bool with_light) {
    const auto draw = [&](Renderer& renderer) {
        try {
            renderer.update(update);
            renderer.set_aids({});
            renderer.draw(state, size);
        } catch (const GraphicsMemoryError&) {
            earlier_failure_ = std::current_exception();
            throw;
        }
        return Still{renderer.read_picture(), with_light ? renderer.read_light() : LinearImage()};
    };
    return thread_.post(draw).get();
}

void FrameSource::warm_up_step(std::function<void(int)> then) {
    thread_.post([this, then = std::move(then)](Renderer& renderer) {
        int steps_left = 0;
        try {
            steps_left = renderer.warm_up_step();
        } catch (const std::exception&) {
            earlier_failure_ = std::current_exception();  // With no steps left, the view asks for a frame.
        }
        QMetaObject::invokeMethod(this, [then, steps_left] { then(steps_left); }, Qt::QueuedConnection);
    });
}

void FrameSource::presented() {
    // The render thread must not draw into that texture again until this context has read it.
    GLsync read = gl().glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl().glFlush();
    thread_.post([read](Renderer&) {
        gl().glWaitSync(read, 0, GL_TIMEOUT_IGNORED);
        gl().glDeleteSync(read);
    });
}

DrawnFrame FrameSource::draw_now(Renderer& renderer, const FrameRequest& request) {
    using enum FrameRequest::Kind;
    renderer.time_passes(request.timed);
    renderer.set_aids(request.aids);
    if (request.update) renderer.update(*request.update);
    if (earlier_failure_) std::rethrow_exception(std::exchange(earlier_failure_, nullptr));

    DrawnFrame frame;
    if (request.kind == full) frame.warm_up_steps_left = prepare_shaders(renderer, request.state);
    frame.is_preview = request.kind == preview || frame.warm_up_steps_left > 0;
    last_was_full_ = !frame.is_preview;

    QElapsedTimer timer;
    timer.start();
    const Overlay* overlay = request.overlay ? &*request.overlay : nullptr;
    frame.stats = frame.is_preview          ? renderer.draw_preview(request.state, request.size, overlay)
                  : request.kind == regrade ? renderer.regrade(request.state.grades, overlay)
                                            : renderer.draw(request.state, request.size, overlay);
    frame.texture = publish(renderer, request.size);
    frame.milliseconds = static_cast<double>(timer.nsecsElapsed()) / 1e6;
    frame.adapting = renderer.adapting();
    return frame;
}

int FrameSource::prepare_shaders(Renderer& renderer, const FrameState& state) const {
    int steps_left = renderer.plan_warm_up(state);
    QElapsedTimer waited;
    waited.start();
    while (steps_left > 0 && last_was_full_ && !waited.hasExpired(max_wait_ms)) steps_left = renderer.warm_up_step();
    return steps_left;
}

unsigned FrameSource::publish(const Renderer& renderer, const glm::ivec2& size) {
    std::unique_ptr<QOpenGLFramebufferObject>& spare = pictures_[1];
    if (!spare || spare->size() != QSize(size.x, size.y))
        spare = std::make_unique<QOpenGLFramebufferObject>(size.x, size.y);
    if (!spare->isValid()) throw GraphicsMemoryError();
    renderer.copy_picture_to(spare->handle());
    gl().glFinish();  // So that other contexts see it. Only this thread waits.
    std::swap(pictures_[0], pictures_[1]);
    return pictures_[0]->texture();
}

void FrameSource::start_again(Renderer& renderer) {
    last_was_full_ = false;
    renderer.clear();
    renderer.set_icons(icons_);
}

}  // namespace sconce
