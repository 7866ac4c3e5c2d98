#include "app/ui/views/pilot.h"

#include <QAction>
#include <QApplication>
#include <QCursor>
#include <QEvent>
#include <QKeyEvent>
#include <QKeySequence>
#include <QMouseEvent>
#include <QObject>
#include <QOpenGLWidget>
#include <QPoint>
#include <QString>
#include <QTimer>
#include <QWidget>
#include <algorithm>
#include <array>
#include <cmath>
#include <functional>

#include "app/editing/picking.h"
#include "app/editing/walk.h"
#include "app/ui/qt_support.h"
#include "entities/geometry/angles.h"

namespace sconce {

namespace {

constexpr double degrees_per_pixel = 0.22;

}  // namespace

Pilot::Pilot(QWidget& widget, Editor& editor)
    : widget_(widget),
      editor_(editor),
      view_(widget, editor, {std::bind_front(&Pilot::drag, this), std::bind_front(&Pilot::roll_wheel, this)}),
      flight_(new QTimer(this)) {
    widget.installEventFilter(this);
    flight_->setInterval(10);
    connect(flight_, &QTimer::timeout, this, &Pilot::fly);
    connect(&editor, &Editor::walked, this, &Pilot::follow_walk);
}

void Pilot::roll_wheel(double notches, const Pointer& pointer) {
    if (view_.navigating() || mouse_look_) {
        speed_ = std::clamp(speed_ * std::pow(1.25, notches), 16.0, 16000.0);
        Q_EMIT editor_.message(QString("Flying at %1 units a second").arg(std::round(speed_)));
    } else {
        view_.projection.camera.position += pointer.ray().direction * (notches * speed_ / 8);
    }
}

void Pilot::toggle_mouse_look() {
    mouse_look_ = !mouse_look_;
    capture_.reset();
    if (!mouse_look_) return;
    widget_.setFocus();
    capture(PointerCapture::Hold::grab, QCursor::pos(), {});
}

void Pilot::capture(PointerCapture::Hold hold, const QPointF& position, const Pointer& start) {
    capture_.emplace(widget_, hold, position, [this, start](const QPointF& pixels) {
        navigate(Qt::RightButton, from_qt(pixels), start);
        view_.redraw();
    });
}

void Pilot::drag(Qt::MouseButton button, const glm::dvec2& pixels, const Pointer& start) {
    navigate(button, pixels, start);
    if (button == Qt::RightButton) capture(PointerCapture::Hold::button, last_move_, start);
}

/// It comes before that of `view_`.
bool Pilot::eventFilter(QObject* /*target*/, QEvent* event) {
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
        mouse_look_ = false;
        capture_.reset();
        return type != QEvent::FocusOut;
    } else if (type == QEvent::MouseButtonPress) {
        // A walk shows no handles, so the tools get no clicks.
        return editor_.walk() != nullptr && static_cast<QMouseEvent*>(event)->button() == Qt::LeftButton;
    } else if (type == QEvent::MouseButtonRelease) {
        if (!mouse_look_ && static_cast<QMouseEvent*>(event)->button() == Qt::RightButton) capture_.reset();
    } else if (type == QEvent::MouseMove) {
        last_move_ = static_cast<QMouseEvent*>(event)->globalPosition();
        if (capture_) capture_->move_to(last_move_);
        return capture_.has_value();
    }
    return false;
}

void Pilot::navigate(Qt::MouseButton button, const glm::dvec2& pixels, const Pointer& start) {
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

std::optional<std::size_t> Pilot::flight_key(const QKeyEvent& key) const {
    const auto found = std::ranges::find(flight_keys, QKeySequence(key.key()), &QAction::shortcut);
    return found != flight_keys.end() ? std::optional<std::size_t>(found - flight_keys.begin()) : std::nullopt;
}

bool Pilot::track_key(const QKeyEvent& key) {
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

void Pilot::fly() {
    if (editor_.walk() != nullptr) return walk_on();
    if (keys_held_.empty()) return flight_->stop();
    Projection& view = view_.projection;
    const std::array directions{view.forward(), view.right(), unit_axis(2)};
    const double seconds = std::min(static_cast<double>(since_step_.restart()) / 1000, 0.3);
    const double distance =
        seconds * speed_ * (QApplication::queryKeyboardModifiers().testFlag(Qt::ShiftModifier) ? 3 : 1);
    for (const std::size_t i : keys_held_)
        view.camera.position += directions[i / 2] * (i % 2 == 0 ? distance : -distance);
    view_.redraw();
}

void Pilot::follow_walk() {
    const bool walking = editor_.walk() != nullptr;
    if (walking == before_walk_.has_value()) return;
    Camera& camera = view_.projection.camera;
    camera = std::exchange(before_walk_, walking ? std::optional(camera) : std::nullopt).value_or(camera);
    if (mouse_look_ != walking) toggle_mouse_look();
    flight_->stop();
    since_step_.start();
    view_.redraw();
}

void Pilot::walk_on() {
    Camera& camera = view_.projection.camera;
    const glm::dmat3 axes = rotation_from_angles({0, camera.angles.y, 0});
    const auto held = [&](std::size_t key) { return keys_held_.contains(key) ? 1.0 : 0.0; };
    const glm::dvec2 way = axes * glm::dvec3(held(0) - held(1), held(3) - held(2), 0);
    const double speed =
        Walker::walking_speed * (QApplication::queryKeyboardModifiers().testFlag(Qt::ShiftModifier) ? 1.7 : 1);
    const double seconds = std::min(static_cast<double>(since_step_.restart()) / 1000, 0.5);
    camera.position = editor_.walk()->step(seconds, {way * speed / std::max(glm::length(way), 1.0), jump_});
    if (seconds >= tick_seconds) jump_ = false;

    Q_EMIT editor_.walked();
}

}  // namespace sconce
