#pragma once

#include <QPointF>
#include <QWindow>
#include <functional>
#include <memory>

namespace sconce {

/// Asks a Wayland compositor to hold the pointer still over a window, through the pointer-constraints protocol, and
/// reports its motion for as long as the compositor does, through the relative-pointer protocol. Where either is
/// missing it does nothing.
class WaylandPointerLock {
public:
    WaylandPointerLock(QWindow& window, std::function<void(const QPointF& pixels)> on_motion);
    ~WaylandPointerLock();

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace sconce
