#include "app/ui/grading/curve_editor.h"

#include <QKeyEvent>
#include <QMouseEvent>

#include "app/ui/qt_support.h"
#include "colorgrade/hue.h"

namespace sconce {
namespace {

constexpr float point_gap = 1.0F / 255;
constexpr QColor grid_line(58, 58, 62);

}  // namespace

std::size_t add_point(ToneCurve& curve, float input) {
    std::vector<glm::vec2>& points = curve.points;
    const auto nearest =
        std::ranges::min_element(points, {}, [&](const glm::vec2& own) { return std::abs(own.x - input); });
    if (std::abs(nearest->x - input) < point_gap || points.size() == ToneCurve::most_points)
        return nearest - points.begin();
    const std::size_t index = nearest - points.begin() + (nearest->x < input ? 1 : 0);
    const glm::vec2 point(tidy(input), tidy(ToneFunction(curve)(input)));
    points.insert(points.begin() + static_cast<long>(index), point);
    return index;
}

CurveEditor::CurveEditor() {
    setMinimumSize(160, 170);

    setFocusPolicy(Qt::ClickFocus);
    setToolTip(
        "A click adds a point. A right click or Delete removes one. Shift drags finely, and the arrow keys nudge.");
}

void CurveEditor::show_curves(const std::array<ToneCurve, 4>& curves, int channel) {
    curves_ = curves;
    channel_ = channel;
    selected_ = std::min(selected_, curve().points.size() - 1);
    update();
}

void CurveEditor::show_counts(const ChannelCounts& counts) {
    counts_ = counts;
    update();
}

QPointF CurveEditor::place_of(const glm::vec2& point) const {
    return plot().bottomLeft() + QPointF(point.x * plot().width(), -point.y * plot().height());
}

glm::vec2 CurveEditor::point_at(const QPointF& place) const {
    const QPointF offset = place - plot().bottomLeft();
    return {saturate(tidy(offset.x() / plot().width())), saturate(tidy(-offset.y() / plot().height()))};
}

std::optional<std::size_t> CurveEditor::point_near(const QPointF& place) const {
    const auto distance = [&](const glm::vec2& point) { return QLineF(place_of(point), place).length(); };
    const auto nearest = std::ranges::min_element(curve().points, {}, distance);
    return distance(*nearest) < reach ? std::optional<std::size_t>(nearest - curve().points.begin()) : std::nullopt;
}

void CurveEditor::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(plot(), ground);
    paint_counts(painter, plot(), counts_[channel_], channel_color(channel_).darker(420));
    painter.setPen(grid_line);
    for (const float at : {0.0F, 0.25F, 0.5F, 0.75F, 1.0F}) {
        painter.drawLine(place_of({at, 0}), place_of({at, 1}));
        painter.drawLine(place_of({0, at}), place_of({1, at}));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.drawLine(place_of({0, 0}), place_of({1, 1}));
    for (int turn = 1; turn <= 4; ++turn) {
        const int channel = (channel_ + turn) % 4;
        if (channel != channel_ && curves_[channel].points == ToneCurve().points) continue;
        const ToneFunction function(curves_[channel]);
        QPolygonF line;
        for (int i = 0; i <= 255; ++i) line << place_of({i / 255.0F, function(i / 255.0F)});
        painter.setPen(channel == channel_ ? QPen(channel_color(channel), 1.6)
                                           : QPen(channel_color(channel).darker(150)));
        painter.drawPolyline(line);
    }
    for (std::size_t i = 0; i < curve().points.size(); ++i) {
        painter.setBrush(i == selected_ ? channel_color(channel_) : ground);
        painter.drawEllipse(place_of(curve().points[i]), 3.5, 3.5);
    }
}

void CurveEditor::press(const QPointF& place) {
    const std::optional<std::size_t> near = point_near(place);
    selected_ = near ? *near : add_point(curves_[channel_], point_at(place).x);
    grip_ = near ? place_of(selected_point()) - place : QPointF();
    if (!near) drag_to(place);
    on_select();
    update();
}

void CurveEditor::drag_to(const QPointF& place) {
    drag_selected(point_at(place + grip_));
}

void CurveEditor::drag_selected(const glm::vec2& point) {
    ToneCurve moved = curve();
    const float low = selected_ > 0 ? moved.points[selected_ - 1].x + point_gap : 0;
    const float high = selected_ + 1 < moved.points.size() ? moved.points[selected_ + 1].x - point_gap : 1;
    moved.points[selected_] = {low < high ? std::clamp(point.x, low, high) : selected_point().x, saturate(point.y)};
    on_drag(moved);
}

void CurveEditor::move_selected(const glm::vec2& point) {
    drag_selected(point);
    on_release();
}

void CurveEditor::remove_selected() {
    ToneCurve shorter = curve();
    if (shorter.points.size() <= 2) return;
    shorter.points.erase(shorter.points.begin() + static_cast<long>(selected_));
    on_drag(shorter);
    on_release();
}

void CurveEditor::mousePressEvent(QMouseEvent* event) {
    DragControl::mousePressEvent(event);
    if (const auto near = point_near(event->position()); near && event->buttons() == Qt::RightButton) {
        selected_ = *near;
        remove_selected();
    }
}

bool CurveEditor::event(QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress) return QWidget::event(event);
    const int key = static_cast<QKeyEvent*>(event)->key();
    const glm::vec2 nudge((key == Qt::Key_Right) - (key == Qt::Key_Left), (key == Qt::Key_Up) - (key == Qt::Key_Down));
    if (key != Qt::Key_Delete && nudge == glm::vec2(0)) return QWidget::event(event);
    event->accept();
    if (event->type() == QEvent::KeyPress)
        key == Qt::Key_Delete ? remove_selected() : move_selected(selected_point() + nudge / 255.0F);
    return true;
}

}  // namespace sconce
