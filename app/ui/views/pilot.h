#pragma once

#include <QAction>
#include <QElapsedTimer>
#include <QEvent>
#include <QKeyEvent>
#include <QObject>
#include <QTimer>
#include <QWidget>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "app/ui/views/level_view.h"
#include "app/ui/views/pointer_capture.h"

namespace sconce {

/// Moves the camera of the 3D view: it looks, orbits, pans, flies and walks.
class Pilot : public QObject {
public:
    Pilot(QWidget& widget, Editor& editor);

    LevelView& view() { return view_; }
    /// Their keys fly forward, back, right, left, up and down.
    std::vector<const QAction*> flight_keys;

    /// Turns with the mouse while no button is held.
    void toggle_mouse_look();
    bool mouse_look() const { return mouse_look_; }
    /// Brings a walk up to the present.
    void walk_on();

private:
    bool eventFilter(QObject* target, QEvent* event) override;
    /// A drag in the view. The right button captures the pointer, so that a turn need not end at the screen's edge.
    void drag(Qt::MouseButton button, const glm::dvec2& pixels, const Pointer& start);
    void capture(PointerCapture::Hold hold, const QPointF& position, const Pointer& start);
    void navigate(Qt::MouseButton button, const glm::dvec2& pixels, const Pointer& start);
    void roll_wheel(double notches, const Pointer& pointer);
    std::optional<std::size_t> flight_key(const QKeyEvent& key) const;
    /// Returns whether it was one of the keys that fly.
    bool track_key(const QKeyEvent& key);
    void fly();
    /// Takes over the camera as a walk begins, and hands it back as it ends.
    void follow_walk();

    QWidget& widget_;
    Editor& editor_;
    LevelView view_;
    std::set<std::size_t> keys_held_;  ///< Of `flight_keys`.
    QTimer* flight_;
    QElapsedTimer since_step_;
    double speed_ = 480;  ///< Units a second.
    bool mouse_look_ = false;
    std::optional<PointerCapture> capture_;                   ///< During mouse look, and a drag with the right button.
    QPointF last_move_;                                       ///< In global coordinates.
    std::optional<std::pair<glm::dvec2, glm::dvec3>> pivot_;  ///< Of the drag that began at that pixel.
    std::optional<Camera> before_walk_;
    bool jump_ = false;
};

}  // namespace sconce
