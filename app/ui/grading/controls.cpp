#include "app/ui/grading/controls.h"

#include <QBrush>
#include <QColor>
#include <QConicalGradient>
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

float tidy(double value) {
    return static_cast<float>(std::round(value * 1000) / 1000);
}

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

}  // namespace sconce
