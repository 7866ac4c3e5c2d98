#pragma once

#include <QColor>
#include <QGradient>
#include <QPainter>
#include <QWidget>
#include <algorithm>
#include <array>
#include <functional>
#include <optional>
#include <vector>

#include "colorgrade/scopes.h"

namespace sconce {

/// A widget that is worked by dragging. It holds no value of its own making: it reports what the user asks for, and
/// is then told what to show.
class DragControl : public QWidget {
public:
    std::function<void()> on_release;
    /// A double click.
    std::function<void()> on_reset;

protected:
    static constexpr double reach = 9;  ///< Pixels from a point or a handle that still take it.
    static constexpr QColor ground{22, 22, 24};

    virtual void press(const QPointF& place) = 0;
    /// With Shift the place moves at a fifth of the pointer's speed.
    virtual void drag_to(const QPointF& place) = 0;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    std::optional<QPointF> pointer_;  ///< While the button is down.
    QPointF place_;
};

/// A gradient with handles under it and, if it has the height, a histogram over it.
class HandleBar : public DragControl {
public:
    struct Handle {
        float place;  ///< From 0 to 1.
        QColor color = QColor(222, 222, 224);
    };

    explicit HandleBar(const std::vector<QColor>& gradient, int histogram_height = 0);

    /// The handle's index, and its new place. Of handles at one place the first is taken.
    std::function<void(int, float)> on_drag;
    void show_handles(std::vector<Handle> handles);
    void show_counts(const ChannelCounts& counts, int channel);
    QPoint place_of(int handle) const;

private:
    QRectF track() const;
    void paintEvent(QPaintEvent* event) override;
    void press(const QPointF& place) override;
    void drag_to(const QPointF& place) override;

    QGradientStops gradient_;
    std::vector<Handle> handles_;
    std::optional<std::array<int, 256>> counts_;
    int channel_ = 0;
    int held_ = 0;
    double grip_ = 0;
};

/// A puck in a disc that lies as the vectorscope does.
class ColorWheel : public DragControl {
public:
    ColorWheel();

    /// Within the unit circle, with y up.
    std::function<void(const glm::vec2&)> on_drag;
    void show_puck(const glm::vec2& puck);

private:
    double radius() const { return std::min(width(), height()) / 2.0 - 4; }
    void paintEvent(QPaintEvent* event) override;
    void press(const QPointF& place) override;
    void drag_to(const QPointF& place) override;

    glm::vec2 puck_{0};
    QPointF grip_;
};

/// To three decimals, which are finer than a pixel and keep the file readable.
float tidy(double value);
/// Of the master, red, green and blue.
QColor channel_color(int channel);
QColor color_of(const glm::vec3& color);
/// The peak is that of the bins between the ends, where clipped pixels pile up.
void paint_counts(QPainter& painter, const QRectF& area, const std::array<int, 256>& counts, const QColor& color);

}  // namespace sconce
