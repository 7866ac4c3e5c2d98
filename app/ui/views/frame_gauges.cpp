#include "app/ui/views/frame_gauges.h"

#include <QPainter>
#include <QPen>
#include <QRectF>
#include <QSizeF>
#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include "app/ui/qt_support.h"
#include "viewport/post/auto_exposure.h"

namespace sconce {
namespace {

const QColor plate(16, 16, 18, 215);
const QColor ink(228, 228, 230);
const QColor accent(255, 190, 80);
const QColor cool(110, 190, 255);

}  // namespace

void paint_timings(QPainter& painter, const QPointF& corner, const FrameStats& stats) {
    std::vector<std::pair<QString, QString>> rows;
    double total = 0;
    for (const auto& [name, milliseconds] : stats.passes) {
        total += milliseconds;
        if (milliseconds >= 0.05)
            rows.emplace_back(to_qt(name).replace('_', ' '), QString::number(milliseconds, 'f', 1) + " ms");
    }
    rows.insert(rows.end(), {{"Frame", QString::number(total, 'f', 1) + " ms"},
                             {"Draw calls", QString::number(stats.draw_calls)},
                             {"Dynamic lights", QString::number(stats.lights_drawn)},
                             {"Shadow maps drawn", QString::number(stats.shadow_maps_updated)}});
    const double line = painter.fontMetrics().height();
    painter.fillRect(QRectF(corner, QSizeF(200, line * static_cast<double>(rows.size()) + 10)), plate);
    painter.setPen(ink);
    for (QRectF row(corner + QPointF(8, 5), QSizeF(184, line)); const auto& [name, value] : rows) {
        painter.drawText(row, Qt::AlignLeft, name);
        painter.drawText(row, Qt::AlignRight, value);
        row.translate(0, line);
    }
}

void paint_histogram(QPainter& painter, const QPointF& corner, const FrameStats& stats, const Tonemap& tonemap) {
    constexpr std::array rules{"fixed",         "by the bright pixels", "held by the sticky bin",
                               "by the median", "at its lower limit",   "at its upper limit"};
    const QRectF chart(corner + QPointF(8, 26), QSizeF(284, 74));
    painter.fillRect(QRectF(corner, QSizeF(300, 120)), plate);
    painter.setPen(ink);
    painter.drawText(
        corner + QPointF(8, 17),
        QString("Exposure %1, %2").arg(stats.exposure, 0, 'f', 2).arg(rules.at(static_cast<int>(stats.rule))));
    if (stats.rule == ExposureRule::fixed) return;

    const double width = chart.width() / static_cast<double>(stats.histogram.size());
    for (int bin = 0; const float share : stats.histogram) {
        const double height = chart.height() * std::sqrt(share / std::max(std::ranges::max(stats.histogram), 1e-6F));
        painter.fillRect(QRectF(chart.left() + width * bin++, chart.bottom() - height, width - 1, height),
                         QColor(150, 150, 156));
    }
    const auto mark = [&](float luminance, const QColor& color, Qt::PenStyle style) {
        const double x = chart.left() + chart.width() * std::pow(luminance, 2.0 / 3);
        painter.setPen(QPen(color, 1.5, style));
        painter.drawLine(QPointF(x, chart.top()), QPointF(x, chart.bottom()));
    };
    const QRectF legend(chart.bottomLeft(), QSizeF(chart.width(), 19));
    mark(tonemap.least_median, cool, Qt::DotLine);
    mark(exceeded_by(stats.histogram, 0.5F), cool, Qt::SolidLine);
    painter.drawText(legend, Qt::AlignLeft | Qt::AlignVCenter, "Median, barrier");
    mark(tonemap.target, accent, Qt::DotLine);
    mark(exceeded_by(stats.histogram, tonemap.bright_share), accent, Qt::SolidLine);
    painter.drawText(legend, Qt::AlignRight | Qt::AlignVCenter, "Bright pixels, target");
}

}  // namespace sconce
