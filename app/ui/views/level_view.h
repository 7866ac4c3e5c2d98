#pragma once

#include <QWidget>

#include "app/ui/editor.h"

namespace sconce {

/// What the flat views and the 3D view have in common: a projection, and the mouse passed on to the tools. It watches
/// its widget's events, since the two kinds of widget have different bases.
class LevelView : public QObject {
public:
    struct Navigation {
        /// The pointer has moved by `pixels` with a button that the tools do not use.
        std::function<void(Qt::MouseButton button, const glm::dvec2& pixels, const Pointer& start)> drag;
        std::function<void(double notches, const Pointer& pointer)> wheel;
    };

    LevelView(QWidget& widget, Editor& editor, Navigation navigation);

    QWidget& widget() const { return widget_; }
    Projection projection;
    /// Has the view drawn afresh. Unless that is set, its widget is updated.
    std::function<void()> on_redraw;
    void redraw() const { on_redraw ? on_redraw() : widget_.update(); }
    /// Called when the pointer moves in the view.
    std::function<void(const Pointer&)> on_hover;
    /// Called for a right click that no tool has used.
    std::function<void()> on_menu;

    bool navigating() const { return navigating_ != Qt::NoButton; }

private:
    bool eventFilter(QObject* target, QEvent* event) override;
    Pointer pointer_at(const QPointF& position, Qt::KeyboardModifiers keys) const;
    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);

    QWidget& widget_;
    Editor& editor_;
    Navigation navigation_;
    bool space_held_ = false;
    Qt::MouseButton navigating_ = Qt::NoButton;
    bool travelled_ = false;
    Pointer start_;
    glm::dvec2 last_{0};
};

}  // namespace sconce
