#pragma once

#include "app/ui/grading/controls.h"
#include "colorgrade/tone_curve.h"

namespace sconce {

/// A click adds a point, and a right click or Delete removes one.
class CurveEditor : public DragControl {
public:
    CurveEditor();

    std::function<void(const ToneCurve&)> on_drag;
    std::function<void()> on_select;
    void show_curves(const std::array<ToneCurve, 4>& curves, int channel);
    void show_counts(const ChannelCounts& counts);

    glm::vec2 selected_point() const { return curve().points[selected_]; }
    /// As a whole drag would. It stays between its neighbours.
    void move_selected(const glm::vec2& point);
    QSize sizeHint() const override { return {300, 320}; }
    QPointF place_of(const glm::vec2& point) const;

private:
    const ToneCurve& curve() const { return curves_[channel_]; }
    QRectF plot() const { return QRectF(rect()).adjusted(6, 6, -6, -6); }
    glm::vec2 point_at(const QPointF& place) const;
    std::optional<std::size_t> point_near(const QPointF& place) const;
    void drag_selected(const glm::vec2& point);
    void remove_selected();

    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    bool event(QEvent* event) override;
    void press(const QPointF& place) override;
    void drag_to(const QPointF& place) override;

    std::array<ToneCurve, 4> curves_;
    ChannelCounts counts_{};
    int channel_ = 0;
    std::size_t selected_ = 0;
    QPointF grip_;
};

/// Adds a point on the curve, unless one is too near or it is full. Returns the index of the nearest.
std::size_t add_point(ToneCurve& curve, float input);

}  // namespace sconce
