#include "app/ui/views/pointer_capture.h"

#include <QCursor>
#include <QGuiApplication>
#include <utility>

#include "app/ui/views/wayland_pointer_lock.h"

namespace sconce {

PointerCapture::PointerCapture(QWidget& widget, Hold hold, const QPointF& start, Listener on_motion)
    : widget_(widget), hold_(hold), start_(start), last_(start), on_motion_(std::move(on_motion)) {
    QGuiApplication::setOverrideCursor(Qt::BlankCursor);
    if (hold_ == Hold::grab) widget_.grabMouse();
    if (QGuiApplication::platformName().startsWith("wayland")) {
        lock_ = std::make_unique<WaylandPointerLock>(*widget_.window()->windowHandle(), on_motion_);
        // Wayland does not tell where the pointer is while it is over another window.
        if (hold_ == Hold::grab && !widget_.window()->underMouse()) last_.reset();
    } else if (hold_ == Hold::grab) {
        warp_to_middle();
    }
}

PointerCapture::~PointerCapture() {
    if (hold_ == Hold::grab) widget_.releaseMouse();
    if (hold_ == Hold::button && warped_) QCursor::setPos(start_.toPoint());
    QGuiApplication::restoreOverrideCursor();
}

// A locked pointer has no moves, and the lock reports nothing before it holds, so no motion is counted twice.
void PointerCapture::move_to(const QPointF& position) {
    const bool warps = !lock_ && (warped_ || !widget_.rect().contains(widget_.mapFromGlobal(position).toPoint()));
    // Events from before a warp may still be waiting, so from the first warp on the server is asked instead.
    const QPointF now = warps ? QPointF(QCursor::pos()) : position;
    const QPointF motion = now - last_.value_or(now);
    last_ = now;
    if (motion.isNull()) return;
    if (warps) warp_to_middle();
    on_motion_(motion);
}

void PointerCapture::warp_to_middle() {
    const QPoint middle = widget_.mapToGlobal(widget_.rect().center());
    QCursor::setPos(middle);
    last_ = middle;
    warped_ = true;
}

}  // namespace sconce
