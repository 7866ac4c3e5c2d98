#pragma once

#include <QPointF>
#include <QWidget>
#include <functional>
#include <memory>
#include <optional>

namespace sconce {

class WaylandPointerLock;

/// While it lives the pointer is hidden, and its motion is reported without the limit of the screen's edge. On X11 the
/// pointer is warped back to the middle of the widget, and on Wayland it is locked. Under a compositor that grants no
/// lock, the motion is still right but ends at the window's edge.
class PointerCapture {
public:
    enum class Hold : std::uint8_t {
        button,  ///< A held button keeps the events coming. The pointer goes back to `start` if it had to be warped.
        grab,
    };
    using Listener = std::function<void(const QPointF& pixels)>;

    /// `start` is where the pointer is, in global coordinates.
    PointerCapture(QWidget& widget, Hold hold, const QPointF& start, Listener on_motion);
    ~PointerCapture();
    PointerCapture(const PointerCapture&) = delete;
    PointerCapture& operator=(const PointerCapture&) = delete;

    /// Takes the global position of each of the widget's mouse moves.
    void move_to(const QPointF& position);

private:
    void warp_to_middle();

    QWidget& widget_;
    Hold hold_;
    QPointF start_;
    std::optional<QPointF> last_;
    Listener on_motion_;
    bool warped_ = false;
    std::unique_ptr<WaylandPointerLock> lock_;  ///< Null unless this is Wayland.
};

}  // namespace sconce
