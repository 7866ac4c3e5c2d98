#include "app/ui/views/scene_view.h"

#include <QApplication>
#include <QMouseEvent>
#include <QOpenGLContext>
#include <QPainter>

#include "app/editing/walk.h"
#include "app/ui/failures.h"
#include "app/ui/qt_support.h"
#include "app/ui/views/frame_gauges.h"
#include "app/ui/views/sketch_painter.h"

namespace sconce {
namespace {

constexpr double fluent_ms = 45;
/// A coarse frame is drawn again sharply after this much rest.
constexpr int sharpen_delay_ms = 160;
/// A step of the warm-up holds the picture still, so none begins this soon after a move or a drag.
constexpr int calm_delay_ms = 300;
/// Light styles change ten times a second, so flicker alone needs no more frames than this.
constexpr int flicker_frame_ms = 40;

QString capitalised(const std::string& text) {
    const QString own = to_qt(text);
    return own.left(1).toUpper() + own.mid(1);
}

}  // namespace

SceneView::SceneView(Editor& editor)
    : editor_(editor),
      pilot_(*this, editor),
      next_job_(deferred(this, 0, [this] { start_next_job(); })),
      animate_(deferred(this, flicker_frame_ms, [this] { redraw(); })),
      sharpen_(deferred(this, sharpen_delay_ms, [this] { redraw(); })),
      calm_(deferred(this, calm_delay_ms, [this] { start_next_job(); })),
      source_(entity_icon_images()) {
    if (source_.is_software()) editor.look.preset = Preset::medium;
    view().on_redraw = [this] { redraw(); };
    installEventFilter(this);
    auto* watch = new QTimer(this);
    connect(watch, &QTimer::timeout, this, &SceneView::reload_shaders);
    watch->start(1000);

    clock_.start();

    connect(&editor, &Editor::changed, this, [this] {  // A drag is drawn as coarsely as a flight.
        const bool held = QApplication::mouseButtons().testFlag(Qt::LeftButton);
        if (held && editor_.workspace().editing() && !grading.dragging && is_slow()) sharpen_->start();
    });
    connect(&editor, &Editor::lit, this, &SceneView::redraw);
}

SceneView::~SceneView() {
    if (context() != nullptr) context()->disconnect(this);
    release_blitter();
}

void SceneView::initializeGL() {
    blitter_.emplace().create();
    connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &SceneView::release_blitter);
}

void SceneView::resizeGL(int /*width*/, int /*height*/) {
    redraw();
}

void SceneView::release_blitter() {
    makeCurrent();
    blitter_.reset();
    doneCurrent();
}

FrameState SceneView::frame_state() {
    const Scene& scene = editor_.project().scene();
    const Look& look = editor_.look;
    const Camera& camera = view().projection.camera;
    const Walk* walk = editor_.walk();
    FrameState state = walk != nullptr ? walk->simulation().frame(camera) : FrameState::at(scene, camera);
    state.view = needs_bake(look.mode) && !scene.lightmaps ? ViewMode::textured : look.mode;
    state.preset = look.preset;
    state.exposure = look.exposure;
    state.switched_off = look.switched_off;
    state.render_scale = look.render_scale;
    state.steady_shutter = true;
    std::erase_if(state.ambience.lights,
                  [&](const DynamicLight& light) { return editor_.silenced().contains(light.entity); });
    // The time spent idle must not count as time to adapt in.
    state.elapsed = adapting_ ? static_cast<float>(since_frame_.elapsed()) / 1000 : 0.02F;
    since_frame_.start();
    if (walk == nullptr) {
        state.flicker = look.flicker;
        state.time = look.flicker ? static_cast<double>(clock_.elapsed()) / 1000 : 0;
        state.switched = editor_.switched();
        fader_.follow(scene.grades, scene.player_at(camera.position), *state.elapsed);
        state.grades = fader_.grades(scene.grades);
    }
    if (grading.alone) state.grades = {{grading.alone, 1}};
    if (!look.graded) state.grades.clear();
    return state;
}

SceneUpdate SceneView::scene_update() {
    unsent_.merge(editor_.take_scene_changes());
    if (frame_.scene_lost) unsent_.merge(all_parts(editor_.shown_scene()));
    frame_.scene_lost = false;
    return SceneUpdate::of(editor_.shown_scene(), unsent_);
}

bool SceneView::waits_for_light() const {
    const Scene& scene = editor_.project().scene();
    const bool baking = !editor_.baking_paused() && !editor_.baker().status().settled;
    return needs_bake(editor_.look.mode) && !scene.lightmaps && baking;
}

bool SceneView::is_slow() const {
    return source_.is_software() && sharp_frame_ms_ >= 1.5 * fluent_ms;
}

float SceneView::scale_for_speed(bool moving) {
    if (!is_slow() || !(moving || sharpen_->isActive())) return 1;
    return sharp_frame_ms_ < 5 * fluent_ms ? 0.5F : 1.0F / 3;
}

void SceneView::redraw() {
    stale_ = true;
    if (!next_job_->isActive()) next_job_->start();
}

bool SceneView::at_rest() const {
    return activity_ == Activity::idle && !stale_ && warm_up_steps_left_ == 0 && !sharpen_->isActive();
}

/// While the user moves or drags, frames come first. Otherwise frames and steps of the warm-up take turns.
void SceneView::start_next_job() {
    if (activity_ != Activity::idle || !isVisible()) return;
    if ((stale_ || warm_up_steps_left_ > 0) && !has_memory_to_draw()) return calm_->start();  // It asks again then.
    const bool moved = frames_drawn_ > 0 && shown_.projection.camera != view().projection.camera;
    if (stale_ && (moved || editor_.workspace().editing())) calm_->start();
    const bool may_compile = warm_up_steps_left_ > 0 && !calm_->isActive();
    if (may_compile && (!stale_ || frame_came_last_)) {
        source_.warm_up_step([this](int steps_left) {
            activity_ = Activity::idle;
            stale_ |= steps_left == 0;
            note_warm_up(steps_left);
            update();
            start_next_job();
        });
        activity_ = Activity::compiling;
        frame_came_last_ = false;
    } else if (stale_) {
        request_frame();
    }
}

void SceneView::note_warm_up(int steps_left) {
    warm_up_steps_left_ = steps_left;
    warm_up_steps_ = steps_left > 0 ? std::max(warm_up_steps_, steps_left) : 0;
}

void SceneView::request_frame() {
    using enum FrameRequest::Kind;
    const bool walking = editor_.walk() != nullptr;
    if (walking) {
        editor_.walk()->simulation().controls().seen_exposure = stats().exposure;
        pilot_.walk_on();
    }
    stale_ = false;
    editor_.baker().look_from(view().projection.camera);
    const QSize pixels = size() * devicePixelRatioF();
    const bool moving = shown_.projection.camera != view().projection.camera;
    const bool regrading = grading.dragging && renderer_holds_it_ && shown_.sharp_size == pixels && !moving;
    const float scale = scale_for_speed(moving);

    FrameRequest request{.kind = regrading           ? regrade
                                 : waits_for_light() ? preview
                                                     : full,
                         .state = frame_state(),
                         .size = {pixels.width(), pixels.height()},
                         .aids = grading.aids,
                         .timed = editor_.look.timings};
    request.state.render_scale *= scale;
    if (!regrading) request.update = scene_update();

    Asked asked{.projection = view().projection, .sharp_size = scale == 1 ? pixels : QSize(), .kind = request.kind};
    if (request.state.view == ViewMode::lit) asked.grades = request.state.grades;
    if (!walking) {
        asked.sketch = editor_.tools().sketch(view().projection);
        asked.sketch.pixel_ratio = static_cast<float>(devicePixelRatioF());
        request.overlay = asked.sketch;
    }
    source_.draw(std::move(request), std::bind_front(&SceneView::take_frame, this, std::move(asked)));
    if (!regrading) unsent_.clear();
    activity_ = Activity::drawing;
    renderer_holds_it_ = true;
}

void SceneView::take_frame(const Asked& asked, const DrawnFrame& frame) {
    const bool is_typical = asked.kind == FrameRequest::Kind::full && !frame.is_preview && frame.failure.empty() &&
                            frame.stats.probes_captured == 0;
    if (is_typical && !asked.sharp_size.isEmpty()) sharp_frame_ms_ = frame.milliseconds;
    if (asked.sharp_size.isEmpty()) sharpen_->start();
    if (asked.kind != FrameRequest::Kind::regrade) note_warm_up(frame.warm_up_steps_left);
    shown_ = asked;
    frame_ = frame;
    renderer_holds_it_ &= !frame.is_preview && frame.failure.empty();
    adapting_ = frame.adapting || fader_.fading() || editor_.walk() != nullptr;
    stale_ |= adapting_ && frame.failure.empty();
    if (editor_.look.flicker) animate_->start();
    ++frames_drawn_;
    if (frame.is_preview) ++previews_drawn_;
    frame_came_last_ = true;

    activity_ = Activity::presenting;
    update();
    if (grading.on_frame) grading.on_frame();
}

void SceneView::paintGL() {
    const QSize pixels = size() * devicePixelRatioF();
    glViewport(0, 0, pixels.width(), pixels.height());
    if (frame_.texture != 0) {
        blitter_->bind();
        blitter_->blit(frame_.texture, QMatrix4x4(), QOpenGLTextureBlitter::OriginBottomLeft);
        blitter_->release();
        source_.presented();
    }
    paint_over();

    // The next frame is drawn while this one waits for the display, which is all that limits their rate.
    if (activity_ == Activity::presenting) activity_ = Activity::idle;
    next_job_->start();
}

QStringList SceneView::captions() const {
    const Look& look = editor_.look;
    QStringList captions{capitalised(frame_.failure)};
    if (frames_drawn_ == 0) captions << "Compiling shaders";
    if (warm_up_steps_ > 0)
        captions << QString("Compiling shaders %1%").arg(100 * (warm_up_steps_ - warm_up_steps_left_) / warm_up_steps_);
    for (const std::string& warning : stats().warnings()) captions << capitalised(warning);
    if (editor_.project().scene().dark() && needs_bake(look.mode))
        captions << "No lights yet, so the level is lit evenly";
    if (look.mode == ViewMode::false_color) captions << "Blue 1/64   cyan 1/16   green 1/4   yellow 1   red 4";
    if (look.mode == ViewMode::light_count) captions << "Blue 1 light   cyan 4   green 16   yellow 64   red 256";
    if (grading.alone && look.graded && look.mode == ViewMode::lit) captions << "Showing the open grade alone";
    if (!editor_.silenced().empty()) captions << "Some lights are muted";
    if (editor_.walk() != nullptr)
        captions << (pilot_.mouse_look() ? "Walking. Space jumps, a click frees the mouse, Esc returns"
                                         : "Walking. Z takes the mouse again, Esc returns");
    captions.removeAll("");
    return captions;
}

void SceneView::paint_over() {
    const Look& look = editor_.look;
    const QStringList lines = captions();
    if (shown_.sketch.labels.empty() && lines.empty() && !look.timings && !look.histogram) return;

    QPainter painter(this);
    paint_labels(painter, shown_.sketch, shown_.projection);
    if (!lines.empty()) paint_caption(painter, {6, 6}, lines.join('\n'));
    if (look.timings) paint_timings(painter, QPointF(width() - 206, 6), stats());
    if (look.histogram)
        paint_histogram(painter, QPointF(6, height() - 126), stats(), editor_.shown_scene().ambience.tonemap);
}

Image SceneView::draw_still(const glm::ivec2& size, const std::function<void(FrameState&)>& adjust) {
    return still(size, adjust, false).picture;
}

LinearImage SceneView::draw_still_light(const glm::ivec2& size) {
    return still(size, {}, true).light;
}

FrameSource::Still SceneView::still(const glm::ivec2& size, const std::function<void(FrameState&)>& adjust,
                                    bool with_light) {
    FrameState state = frame_state();
    state.elapsed.reset();
    if (!frame_.is_preview) state.exposure = stats().exposure;
    state.render_scale = 1;
    if (adjust) adjust(state);
    renderer_holds_it_ = false;
    redraw();  // So that the renderer's last frame is the view's again.
    return source_.draw_still(scene_update(), state, size, with_light);
}

void SceneView::read_ungraded(int width, std::function<void(Image)> then) {
    // If it throws, so does the view's next frame, which says so.
    render_thread().post([this, width, then = std::move(then)](Renderer& renderer) {
        const Image picture = renderer.read_ungraded(width);
        if (!picture.pixels.empty())
            QMetaObject::invokeMethod(this, std::bind_front(then, picture), Qt::QueuedConnection);
    });
}

void SceneView::reload_shaders() {
    try {
        std::optional<ShaderFiles> files = shaders_.take_changes();
        if (!files) return;
        render_thread().post([&](Renderer& renderer) { renderer.replace_shaders(std::move(*files)); }).get();
        Q_EMIT editor_.message("Shaders reloaded");
        redraw();
    } catch (const std::runtime_error& error) {
        Q_EMIT editor_.message(QString(error.what()).simplified(), true);
    }
}

void SceneView::pick_once(const QString& prompt, std::function<void(const Pointer&)> take) {
    on_pick_ = std::move(take);
    setCursor(Qt::CrossCursor);
    Q_EMIT editor_.message(prompt);
}

/// It comes before those of the pilot and the tools.
bool SceneView::eventFilter(QObject* /*target*/, QEvent* event) {
    if (!on_pick_) return false;
    const bool escape =
        event->type() == QEvent::ShortcutOverride && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape;
    if (event->type() != QEvent::MouseButtonPress && !escape) return event->type() == QEvent::MouseMove;
    const auto take = std::exchange(on_pick_, {});
    unsetCursor();
    if (escape || static_cast<QMouseEvent*>(event)->button() != Qt::LeftButton) return false;
    take({view().projection, from_qt(static_cast<QMouseEvent*>(event)->position())});
    return true;
}

bool SceneView::event(QEvent* event) {
    // A hidden view draws nothing, and another screen may have another density of pixels.
    if (event->type() == QEvent::Show || event->type() == QEvent::ScreenChangeInternal) redraw();
    // Qt would present the frame again for a change of focus.
    return event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut || QOpenGLWidget::event(event);
}

const GradeFader& SceneView::fader() const {
    return editor_.walk() != nullptr ? editor_.walk()->simulation().fader() : fader_;
}

}  // namespace sconce
