#include "app/ui/grading/controls.h"

#include <QBrush>
#include <QColor>
#include <QConicalGradient>
#include <QEvent>
#include <QKeyEvent>
#include <QLineF>
#include <QLinearGradient>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QPainter>
#include <QPen>
#include <QPoint>
#include <QPointF>
#include <QPolygonF>
#include <QRadialGradient>
#include <QRectF>
#include <QSizePolicy>
#include <QWidget>
#include <cmath>
#include <ranges>
#include <utility>

#include "app/ui/qt_support.h"
#include "colorgrade/hue.h"

namespace sconce {

namespace {

constexpr double reach = 9;  ///< Pixels from a point or a handle that still take it.
constexpr float point_gap = 1.0F / 255;
const QColor ground(22, 22, 24);
const QColor grid_line(58, 58, 62);

/// Three decimals are finer than a pixel, and keep the file readable.
float tidy(double value) {
    return static_cast<float>(std::round(value * 1000) / 1000);
}

}  // namespace

QColor channel_color(int channel) {
    return std::array{QColor(225, 225, 228), QColor(240, 84, 76), QColor(88, 208, 96), QColor(92, 140, 255)}[channel];
}

QColor color_of(const glm::vec3& color) {
    return QColor::fromRgbF(saturate(color.r), saturate(color.g), saturate(color.b));
}

void paint_counts(QPainter& painter, const QRectF& area, const std::array<int, 256>& counts, const QColor& color) {
    const double peak = std::max(*std::max_element(counts.begin() + 1, counts.end() - 1), 1);
    QPolygonF outline{area.bottomLeft()};
    for (int i = 0; i < 256; ++i) {
        const double y = area.bottom() - area.height() * std::min(std::sqrt(counts[i] / peak), 1.0);
        for (const int edge : {i, i + 1}) outline << QPointF(area.left() + area.width() * edge / 256, y);
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawPolygon(outline << area.bottomRight());
}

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

void DragControl::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) return;
    pointer_ = place_ = event->position();
    press(place_);
}

void DragControl::mouseMoveEvent(QMouseEvent* event) {
    if (!pointer_) return;
    const double speed = event->modifiers().testFlag(Qt::ShiftModifier) ? 0.2 : 1;
    drag_to(place_ += (event->position() - *std::exchange(pointer_, event->position())) * speed);
}

void DragControl::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && std::exchange(pointer_, std::nullopt)) on_release();
}

void DragControl::mouseDoubleClickEvent(QMouseEvent* event) {
    on_reset ? on_reset() : mousePressEvent(event);
}

HandleBar::HandleBar(const std::vector<QColor>& gradient, int histogram_height) {
    for (const QColor& color : gradient)
        gradient_.emplace_back(static_cast<double>(gradient_.size()) / static_cast<double>(gradient.size() - 1), color);
    setFixedHeight(histogram_height + 20);
    setMinimumWidth(60);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void HandleBar::show_handles(std::vector<Handle> handles) {
    handles_ = std::move(handles);
    update();
}

void HandleBar::show_counts(const ChannelCounts& counts, int channel) {
    counts_ = counts[channel_ = channel];
    update();
}

QRectF HandleBar::track() const {
    return {6, height() - 17.0, width() - 12.0, 8};
}

QPoint HandleBar::place_of(int handle) const {
    return QPointF(track().left() + track().width() * saturate(handles_[handle].place), track().bottom()).toPoint();
}

void HandleBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setOpacity(isEnabled() ? 1 : 0.3);
    const QRectF bar = track();
    if (const QRectF above(bar.left(), 0, bar.width(), bar.top() - 3); above.height() > 0) {
        painter.fillRect(above, ground);
        if (counts_) paint_counts(painter, above, *counts_, channel_color(channel_).darker(150));
    }
    QLinearGradient gradient(bar.topLeft(), bar.topRight());
    gradient.setStops(gradient_);
    painter.fillRect(bar, gradient);
    painter.setRenderHint(QPainter::Antialiasing);
    for (int i = static_cast<int>(handles_.size()); i-- > 0;) {
        const QPointF tip = place_of(i) - QPointF(0, 4);
        painter.setPen(handles_[i].color.lightness() < 100 ? QColor(200, 200, 204) : ground);
        painter.setBrush(handles_[i].color);
        painter.drawPolygon(QPolygonF{tip, tip + QPointF(5.5, 11), tip + QPointF(-5.5, 11)});
    }
}

void HandleBar::press(const QPointF& place) {
    if (handles_.empty()) return;
    const auto distance = [&](int handle) { return std::abs(place_of(handle).x() - place.x()); };
    held_ = std::ranges::min(std::views::iota(0, static_cast<int>(handles_.size())), {}, distance);
    grip_ = distance(held_) < reach ? place_of(held_).x() - place.x() : 0;
    if (distance(held_) >= reach) drag_to(place);
}

void HandleBar::drag_to(const QPointF& place) {
    if (!handles_.empty()) on_drag(held_, saturate(tidy((place.x() + grip_ - track().left()) / track().width())));
}

ColorWheel::ColorWheel() {
    setMinimumSize(84, 100);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setToolTip("Drag towards a colour; with Shift, finely. A double click resets it.");
}

void ColorWheel::show_puck(const glm::vec2& puck) {
    puck_ = puck / std::max(glm::length(puck), 1.0F);
    update();
}

void ColorWheel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(QRectF(rect()).center());
    const double size = radius();
    QConicalGradient hues({}, 0);
    for (int step = 0; step <= 24; ++step) {
        const float angle = glm::radians(15.0F * static_cast<float>(step));
        hues.setColorAt(step / 24.0,
                        color_of(0.5F + from_chroma_plane(0.3F * glm::vec2(std::cos(angle), std::sin(angle)))));
    }
    QRadialGradient fade({}, size);
    fade.setStops({{0, QColor(52, 52, 54)}, {0.88, QColor(52, 52, 54, 150)}, {0.9, QColor(52, 52, 54, 0)}});
    painter.setPen(Qt::NoPen);
    for (const QBrush& brush : {QBrush(hues), QBrush(fade)}) {
        painter.setBrush(brush);
        painter.drawEllipse(QPointF(), size, size);
    }
    painter.setPen(QColor(255, 255, 255, 40));
    painter.drawLine(QLineF(-size, 0, size, 0));
    painter.drawLine(QLineF(0, -size, 0, size));
    painter.setPen(ground);
    painter.setBrush(Qt::white);
    painter.drawEllipse(QPointF(puck_.x, -puck_.y) * size, 4, 4);
}

void ColorWheel::press(const QPointF& place) {
    grip_ = QPointF(puck_.x, -puck_.y) * radius() - place;
}

void ColorWheel::drag_to(const QPointF& place) {
    const QPointF offset = (place + grip_) / radius();
    const glm::vec2 puck(offset.x(), -offset.y());
    on_drag(puck / std::max(glm::length(puck), 1.0F));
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
