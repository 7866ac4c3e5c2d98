#include "app/ui/views/scene_view.h"

#include <QAction>
#include <QApplication>
#include <QMouseEvent>
#include <QOpenGLContext>
#include <QPainter>

#include "app/editing/picking.h"
#include "app/editing/walk.h"
#include "app/ui/qt_support.h"
#include "app/ui/views/frame_gauges.h"
#include "app/ui/views/sketch_painter.h"
#include "entities/geometry/angles.h"
#include "viewport/graphics.h"

namespace sconce {
namespace {

constexpr double degrees_per_pixel = 0.22;

}  // namespace

SceneView::SceneView(Editor& editor)
    : editor_(editor),
      view_(*this, editor,
            {.drag = [this](Qt::MouseButton button, const glm::dvec2& pixels,
                            const Pointer& start) { navigate(button, pixels, start); },
             .wheel =
                 [this](double notches, const Pointer& pointer) {
                     if (view_.navigating() || mouse_look_) {
                         speed_ = std::clamp(speed_ * std::pow(1.25, notches), 16.0, 16000.0);
                         Q_EMIT editor_.message(QString("Flying at %1 units a second").arg(std::round(speed_)));
                     } else {
                         view_.projection.camera.position += pointer.ray().direction * (notches * speed_ / 8);
                     }
                 }}),
      sharpen_(deferred(this, 160, [this] { update(); })),
      flight_(new QTimer(this)) {
    device_.renderer().set_icons(entity_icon_images());
    software_ = is_software_opengl();
    if (software_) editor.look.preset = Preset::medium;
    installEventFilter(this);
    auto* watch = new QTimer(this);
    connect(watch, &QTimer::timeout, this, &SceneView::reload_shaders);
    watch->start(1000);
    flight_->setInterval(10);
    clock_.start();
    connect(flight_, &QTimer::timeout, this, &SceneView::fly);
    connect(&editor, &Editor::walked, this, &SceneView::follow_walk);
    connect(&editor, &Editor::lit, this, qOverload<>(&QWidget::update));
}

SceneView::~SceneView() {
    if (context() != nullptr) context()->disconnect(this);
    release_blitter();
}

void SceneView::initializeGL() {
    blitter_.emplace().create();
    connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &SceneView::release_blitter);
}

void SceneView::release_blitter() {
    makeCurrent();
    blitter_.reset();
    doneCurrent();
}

FrameState SceneView::frame_state() {
    const Scene& scene = editor_.project().scene();
    const Look& look = editor_.look;
    const Camera& camera = view_.projection.camera;
    const Walk* walk = editor_.walk();
    FrameState state = walk != nullptr ? walk->simulation().frame(camera) : FrameState::at(scene, camera);
    state.view = needs_bake(look.mode) && (scene.dark() || !scene.lightmaps) ? ViewMode::textured : look.mode;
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

float SceneView::scale_for_speed() {
    constexpr double fluent_ms = 45;
    const bool moving = std::exchange(last_camera_, view_.projection.camera) != view_.projection.camera;
    if (!software_ || !(moving || sharpen_->isActive()) || sharp_frame_ms_ < 1.5 * fluent_ms) return 1;
    if (moving) sharpen_->start();
    return sharp_frame_ms_ < 5 * fluent_ms ? 0.5F : 1.0F / 3;
}

void SceneView::paintGL() {
    const bool walking = editor_.walk() != nullptr;
    if (walking) walk_on();
    Sketch sketch = walking ? Sketch() : editor_.tools().sketch(view_.projection);
    sketch.pixel_ratio = static_cast<float>(devicePixelRatioF());
    const QSize pixels = size() * devicePixelRatioF();

    QString failure;
    GLuint picture = 0;
    try {
        Renderer& renderer = device_.renderer();
        editor_.baker().look_from(view_.projection.camera);
        renderer.time_passes(editor_.look.timings);
        renderer.set_aids(grading.aids);
        FrameState state = frame_state();
        shown_grades_ = state.view == ViewMode::lit ? state.grades : std::vector<WeightedLut>();
        const bool regrading = grading.dragging && drawn_size_ == pixels && last_camera_ == state.camera;
        const float scale = scale_for_speed();
        state.render_scale *= scale;
        const int compiled = stats_.shaders_compiled;
        if (regrading) {
            stats_ = renderer.regrade(state.grades, walking ? nullptr : &sketch);
        } else {
            renderer.update(editor_.shown_scene(), editor_.take_scene_changes());
            stats_ = renderer.draw(state, {pixels.width(), pixels.height()}, walking ? nullptr : &sketch);
        }
        drawn_size_ = scale == 1 ? pixels : QSize();
        picture = renderer.picture_texture();
        device_.finish();
        adapting_ = renderer.adapting() || fader_.fading() || walking;
        if (!regrading && scale == 1 && compiled == stats_.shaders_compiled)
            sharp_frame_ms_ = static_cast<double>(since_frame_.elapsed());
    } catch (const GraphicsError& error) {
        failure = error.what();
    }
    ++frames_drawn_;
    if (grading.on_frame) grading.on_frame();

    makeCurrent();
    glViewport(0, 0, pixels.width(), pixels.height());
    blitter_->bind();
    blitter_->blit(picture, QMatrix4x4(), QOpenGLTextureBlitter::OriginBottomLeft);
    blitter_->release();
    paint_over(sketch, failure);
    if (adapting_ || editor_.look.flicker) QTimer::singleShot(adapting_ ? 10 : 40, this, qOverload<>(&QWidget::update));
}

void SceneView::paint_over(const Sketch& sketch, const QString& failure) {
    const Look& look = editor_.look;
    const Scene& scene = editor_.project().scene();
    QStringList captions{failure, to_qt(stats_.atlas_warning()).replace("the shadow", "The shadow")};
    if (scene.dark() && needs_bake(look.mode)) captions << "No lights yet, so textures show unlit";
    if (look.mode == ViewMode::false_color) captions << "Blue 1/64   cyan 1/16   green 1/4   yellow 1   red 4";
    if (look.mode == ViewMode::light_count) captions << "Blue 1 light   cyan 4   green 16   yellow 64   red 256";
    if (grading.alone && look.graded && look.mode == ViewMode::lit) captions << "Showing the open grade alone";
    if (!editor_.silenced().empty()) captions << "Some lights are muted";
    if (editor_.walk() != nullptr)
        captions << (mouse_look_ ? "Walking. Space jumps, a click frees the mouse, Esc returns"
                                 : "Walking. Z takes the mouse again, Esc returns");
    captions.removeAll("");
    if (sketch.labels.empty() && captions.empty() && !look.timings && !look.histogram) return;

    QPainter painter(this);
    paint_labels(painter, sketch, view_.projection);
    if (!captions.empty()) paint_caption(painter, {6, 6}, captions.join('\n'));
    if (look.timings) paint_timings(painter, QPointF(width() - 206, 6), stats_);
    if (look.histogram)
        paint_histogram(painter, QPointF(6, height() - 126), stats_, editor_.shown_scene().ambience.tonemap);
}

const Renderer& SceneView::draw_still(const glm::ivec2& size, const std::function<void(FrameState&)>& adjust) {
    Renderer& renderer = device_.renderer();
    renderer.update(editor_.shown_scene(), editor_.take_scene_changes());
    FrameState state = frame_state();
    state.elapsed.reset();
    state.exposure = stats_.exposure;
    state.render_scale = 1;
    if (adjust) adjust(state);
    renderer.set_aids({});
    renderer.draw(state, size);
    drawn_size_ = {};
    update();  // So that the renderer's last frame is the view's again.
    return renderer;
}

Image SceneView::read_ungraded(int width) {
    try {
        return device_.renderer().read_ungraded(width);
    } catch (const GraphicsError&) {
        return {};  // The view shows the error.
    }
}

void SceneView::reload_shaders() {
    try {
        std::optional<ShaderFiles> files = shaders_.take_changes();
        if (!files) return;
        device_.renderer().replace_shaders(std::move(*files));
        Q_EMIT editor_.message("Shaders reloaded");
        update();
    } catch (const std::runtime_error& error) {
        Q_EMIT editor_.message(QString(error.what()).simplified(), true);
    }
}

void SceneView::pick_once(const QString& prompt, std::function<void(const Pointer&)> take) {
    on_pick_ = std::move(take);
    setCursor(Qt::CrossCursor);
    Q_EMIT editor_.message(prompt);
}

/// It comes before that of `view_`.
bool SceneView::eventFilter(QObject* /*target*/, QEvent* event) {
    if (!on_pick_) {
        // A walk shows no handles, so the tools get no clicks.
        const bool click = event->type() == QEvent::MouseButtonPress && editor_.walk() != nullptr &&
                           (mouse_look_ || static_cast<QMouseEvent*>(event)->button() == Qt::LeftButton);
        if (click && mouse_look_) toggle_mouse_look();
        return click;
    }
    const bool escape =
        event->type() == QEvent::ShortcutOverride && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape;
    if (event->type() != QEvent::MouseButtonPress && !escape) return event->type() == QEvent::MouseMove;
    const auto take = std::exchange(on_pick_, {});
    unsetCursor();
    if (escape || static_cast<QMouseEvent*>(event)->button() != Qt::LeftButton) return false;
    take({view_.projection, from_qt(static_cast<QMouseEvent*>(event)->position())});
    return true;
}

void SceneView::toggle_mouse_look() {
    mouse_look_ = !mouse_look_;
    mouse_look_ ? grabMouse(Qt::BlankCursor) : releaseMouse();
    if (!mouse_look_) return;
    setFocus();
    QCursor::setPos(mapToGlobal(rect().center()));
}

bool SceneView::event(QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::ShortcutOverride) {
        // In flight Shift means faster, so Shift+S and its like must not change the tool.
        const auto& key = *static_cast<QKeyEvent*>(event);
        const bool flying = !keys_held_.empty() || view_.navigating() || mouse_look_;
        if (flying && flight_key(key) && !key.modifiers().testFlag(Qt::ControlModifier)) event->accept();
    } else if (type == QEvent::KeyPress || type == QEvent::KeyRelease) {
        if (track_key(*static_cast<QKeyEvent*>(event))) return true;
    } else if (type == QEvent::FocusOut || (type == QEvent::MouseButtonPress && mouse_look_)) {
        keys_held_.clear();
        if (mouse_look_) toggle_mouse_look();
    } else if (type == QEvent::MouseMove && mouse_look_) {
        const QPoint moved = static_cast<QMouseEvent*>(event)->pos() - rect().center();
        if (moved.isNull()) return true;
        navigate(Qt::RightButton, from_qt(moved), {});
        QCursor::setPos(mapToGlobal(rect().center()));
        update();
    }
    // Qt would redraw for a change of focus.
    return type == QEvent::FocusIn || type == QEvent::FocusOut || QOpenGLWidget::event(event);
}

void SceneView::navigate(Qt::MouseButton button, const glm::dvec2& pixels, const Pointer& start) {
    Projection& view = view_.projection;
    const glm::dvec2 degrees = glm::dvec2(pixels.y, -pixels.x) * degrees_per_pixel;
    if (button != Qt::MiddleButton && !start.alt) return view.turn(degrees, view.camera.position);

    if (!pivot_ || pivot_->first != start.pixel) {
        const Bounds selected = editor_.workspace().selection_bounds();
        const bool round_selection = start.alt && !selected.empty() && view.pixel(selected.center());
        pivot_ = {start.pixel, round_selection ? selected.center() : footing_under(editor_.workspace(), start).point};
    }
    if (start.alt) return view.turn(degrees, pivot_->second);
    view.camera.position += (view.up() * pixels.y - view.right() * pixels.x) * view.units_per_pixel(pivot_->second);
}

std::optional<std::size_t> SceneView::flight_key(const QKeyEvent& key) const {
    const auto found = std::ranges::find(flight_keys, QKeySequence(key.key()), &QAction::shortcut);
    return found != flight_keys.end() ? std::optional<std::size_t>(found - flight_keys.begin()) : std::nullopt;
}

bool SceneView::track_key(const QKeyEvent& key) {
    jump_ |= editor_.walk() != nullptr && key.key() == Qt::Key_Space && key.type() == QEvent::KeyPress;
    const std::optional<std::size_t> which = flight_key(key);
    if (!which || key.isAutoRepeat()) return false;
    if (!keys_held_.empty() || editor_.walk() != nullptr) fly();
    if (key.type() == QEvent::KeyRelease) return keys_held_.erase(*which) > 0;
    if (key.modifiers().testFlag(Qt::ControlModifier)) return false;
    keys_held_.insert(*which);
    if (editor_.walk() != nullptr) return true;
    since_step_.start();
    flight_->start();
    return true;
}

void SceneView::fly() {
    if (editor_.walk() != nullptr) return walk_on();
    if (keys_held_.empty()) return flight_->stop();
    Projection& view = view_.projection;
    const std::array directions{view.forward(), view.right(), unit_axis(2)};
    const double seconds = std::min(static_cast<double>(since_step_.restart()) / 1000, 0.3);
    const double distance =
        seconds * speed_ * (QApplication::queryKeyboardModifiers().testFlag(Qt::ShiftModifier) ? 3 : 1);
    for (const std::size_t i : keys_held_)
        view.camera.position += directions[i / 2] * (i % 2 == 0 ? distance : -distance);
    update();
}

void SceneView::follow_walk() {
    const bool walking = editor_.walk() != nullptr;
    if (walking == before_walk_.has_value()) return;
    Camera& camera = view_.projection.camera;
    camera = std::exchange(before_walk_, walking ? std::optional(camera) : std::nullopt).value_or(camera);
    if (mouse_look_ != walking) toggle_mouse_look();
    flight_->stop();
    since_step_.start();
    update();
}

void SceneView::walk_on() {
    Camera& camera = view_.projection.camera;
    const glm::dmat3 axes = rotation_from_angles({0, camera.angles.y, 0});
    const auto held = [&](std::size_t key) { return keys_held_.contains(key) ? 1.0 : 0.0; };
    const glm::dvec2 way = axes * glm::dvec3(held(0) - held(1), held(3) - held(2), 0);
    const double speed =
        Walker::walking_speed * (QApplication::queryKeyboardModifiers().testFlag(Qt::ShiftModifier) ? 1.7 : 1);
    const double seconds = std::min(static_cast<double>(since_step_.restart()) / 1000, 0.5);
    camera.position = editor_.walk()->step(seconds, {way * speed / std::max(glm::length(way), 1.0), jump_});
    if (seconds >= tick_seconds) jump_ = false;
    editor_.walk()->simulation().controls().seen_exposure = stats_.exposure;
    Q_EMIT editor_.walked();
}

const GradeFader& SceneView::fader() const {
    return editor_.walk() != nullptr ? editor_.walk()->simulation().fader() : fader_;
}

}  // namespace sconce
