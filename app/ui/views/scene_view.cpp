#include "app/ui/views/scene_view.h"

#include <QAction>
#include <QApplication>
#include <QMouseEvent>
#include <QOpenGLContext>
#include <QPainter>

#include "app/editing/picking.h"
#include "app/ui/qt_support.h"
#include "app/ui/views/sketch_painter.h"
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
      flight_(new QTimer(this)) {
    device_.renderer().set_icons(entity_icon_images());
    if (is_software_opengl()) editor.look.preset = Preset::low;
    flight_->setInterval(10);
    clock_.start();
    connect(flight_, &QTimer::timeout, this, &SceneView::fly);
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
    FrameState state = FrameState::at(scene, view_.projection.camera);
    state.view = needs_bake(look.mode) && (scene.lighting.dark() || !scene.lightmaps) ? ViewMode::textured : look.mode;
    state.preset = look.preset;
    state.exposure = look.exposure;
    state.flicker = look.flicker;
    state.time = look.flicker ? static_cast<double>(clock_.elapsed()) / 1000 : 0;
    state.switched = editor_.switched();
    // The time spent idle must not count as time to adapt in.
    state.elapsed = adapting_ ? static_cast<float>(since_frame_.elapsed()) / 1000 : 0.02F;
    since_frame_.start();
    if (!look.graded) state.grades.clear();
    return state;
}

void SceneView::paintGL() {
    const Scene& scene = editor_.project().scene();
    Sketch sketch = editor_.tools().sketch(view_.projection);
    sketch.pixel_ratio = static_cast<float>(devicePixelRatioF());
    const QSize pixels = size() * devicePixelRatioF();
    QString caption =
        scene.lighting.dark() && needs_bake(editor_.look.mode) ? "No lights yet, so textures show unlit" : "";
    if (editor_.look.mode == ViewMode::false_color) caption = "Blue 1/64   cyan 1/16   green 1/4   yellow 1   red 4";
    if (!editor_.silenced().empty()) caption += QString(caption.isEmpty() ? "" : "\n") + "Some lights are muted";
    GLuint picture = 0;
    try {
        Renderer& renderer = device_.renderer();
        editor_.baker().look_from(view_.projection.camera);
        renderer.update(scene, editor_.take_scene_changes());
        adapting_ = renderer.draw(frame_state(), {pixels.width(), pixels.height()}, &sketch).adapting;
        picture = renderer.picture_texture();
        device_.finish();
    } catch (const GraphicsError& error) {
        caption = error.what();
    }
    ++frames_drawn_;

    makeCurrent();
    glViewport(0, 0, pixels.width(), pixels.height());
    blitter_->bind();
    blitter_->blit(picture, QMatrix4x4(), QOpenGLTextureBlitter::OriginBottomLeft);
    blitter_->release();
    if (!sketch.labels.empty() || !caption.isEmpty()) {
        QPainter painter(this);
        paint_labels(painter, sketch, view_.projection);
        if (!caption.isEmpty()) paint_caption(painter, {6, 6}, caption);
    }
    if (adapting_ || editor_.look.flicker) QTimer::singleShot(adapting_ ? 10 : 40, this, qOverload<>(&QWidget::update));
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
    const std::optional<std::size_t> which = flight_key(key);
    if (!which || key.isAutoRepeat()) return false;
    if (!keys_held_.empty()) fly();
    if (key.type() == QEvent::KeyRelease) return keys_held_.erase(*which) > 0;
    if (key.modifiers().testFlag(Qt::ControlModifier)) return false;
    keys_held_.insert(*which);
    since_step_.start();
    flight_->start();
    return true;
}

void SceneView::fly() {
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

}  // namespace sconce
