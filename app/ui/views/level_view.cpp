#include "app/ui/views/level_view.h"

#include <QApplication>
#include <QMouseEvent>

#include "app/ui/qt_support.h"

namespace sconce {

LevelView::LevelView(QWidget& widget, Editor& editor, Navigation navigation)
    : widget_(widget), editor_(editor), navigation_(std::move(navigation)) {
    widget.setMouseTracking(true);
    widget.setFocusPolicy(Qt::ClickFocus);
    widget.setMinimumSize(120, 90);
    widget.setContextMenuPolicy(Qt::PreventContextMenu);
    widget.installEventFilter(this);
    connect(&editor, &Editor::changed, this, &LevelView::redraw);
    connect(&editor, &Editor::tools_changed, this, &LevelView::redraw);
}

bool LevelView::eventFilter(QObject* /*target*/, QEvent* event) {
    switch (event->type()) {
        case QEvent::MouseButtonPress:
        case QEvent::MouseButtonDblClick: press(*static_cast<QMouseEvent*>(event)); break;
        case QEvent::MouseMove: move(*static_cast<QMouseEvent*>(event)); break;
        case QEvent::MouseButtonRelease: release(*static_cast<QMouseEvent*>(event)); break;
        case QEvent::Wheel: {
            const auto& wheel = *static_cast<QWheelEvent*>(event);
            navigation_.wheel((wheel.angleDelta().y() + wheel.angleDelta().x()) / 120.0,
                              pointer_at(wheel.position(), wheel.modifiers()));
            redraw();
            break;
        }
        case QEvent::KeyPress:
        case QEvent::KeyRelease:
            if (const auto& key = *static_cast<QKeyEvent*>(event); key.key() == Qt::Key_Space && !key.isAutoRepeat())
                space_held_ = event->type() == QEvent::KeyPress;
            break;
        case QEvent::FocusOut: space_held_ = false; break;
        case QEvent::Enter:
            // Keys go to the view under the pointer, as in Hammer, but not while something is being typed.
            if (typing_line(QApplication::focusWidget()) == nullptr) widget_.setFocus();
            break;
        case QEvent::Leave:
            editor_.tools().leave();
            if (editor_.tools().tool().follows_pointer()) Q_EMIT editor_.tools_changed();
            break;
        case QEvent::Resize: projection.size = glm::max(glm::dvec2(widget_.width(), widget_.height()), 1.0); break;
        default: break;
    }
    return false;
}

Pointer LevelView::pointer_at(const QPointF& position, Qt::KeyboardModifiers keys) const {
    return {projection, from_qt(position), keys.testFlag(Qt::ShiftModifier), keys.testFlag(Qt::ControlModifier),
            keys.testFlag(Qt::AltModifier)};
}

void LevelView::press(const QMouseEvent& event) {
    const Pointer pointer = pointer_at(event.position(), event.modifiers());
    if (on_hover) on_hover(pointer);
    if (navigating()) return;
    if (event.button() == Qt::LeftButton && !space_held_) return editor_.tools().press(pointer);
    if (editor_.tools().dragging()) {
        if (event.button() == Qt::RightButton) editor_.tools().abort_drag();
        return;
    }
    navigating_ = event.button();
    travelled_ = false;
    start_ = pointer;
    last_ = pointer.pixel;
}

void LevelView::move(const QMouseEvent& event) {
    const Pointer pointer = pointer_at(event.position(), event.modifiers());
    // The release may have gone to a dialog or another window.
    if (!event.buttons().testFlag(navigating_)) navigating_ = Qt::NoButton;
    if (navigating()) {
        travelled_ |= glm::distance(pointer.pixel, start_.pixel) > 3;
        if (!travelled_) return;
        navigation_.drag(navigating_, pointer.pixel - std::exchange(last_, pointer.pixel), start_);
        return redraw();
    }
    if (editor_.tools().move(pointer)) Q_EMIT editor_.tools_changed();
    if (on_hover) on_hover(pointer);
}

void LevelView::release(const QMouseEvent& event) {
    const Pointer pointer = pointer_at(event.position(), event.modifiers());
    if (event.button() == navigating_) {
        navigating_ = Qt::NoButton;
        if (travelled_ || event.button() != Qt::RightButton) return;
        if (editor_.tools().kind() == ToolKind::face) return editor_.tools().tool().secondary_click(pointer);
        if (on_menu && projection.flat()) on_menu();
    } else if (event.button() == Qt::LeftButton) {
        editor_.tools().release(pointer);
        Q_EMIT editor_.tools_changed();
    }
}

}  // namespace sconce
