#include "app/ui/views/sketch_painter.h"

#include <QPainter>
#include <QPixmapCache>
#include <cstring>

#include "app/ui/qt_support.h"

namespace sconce {
namespace {

constexpr double flat_icon_size = 16;
/// Smooth lines cost several times as much as plain ones.
constexpr std::size_t most_smooth_lines = 4000;

/// With a dark halo, so that it shows on any wall.
QImage icon_image(int index, int size, const Color& tint) {
    QImage shape = icon(entity_icons.at(index))
                       .pixmap(QSize(size, size), 1)
                       .toImage()
                       .convertToFormat(QImage::Format_RGBA8888_Premultiplied);
    QImage image(shape.size(), shape.format());
    image.fill(Qt::transparent);
    QPainter painter(&image);
    const int halo = std::max(size / 24, 1);
    for (int i = 0; i < 9; ++i) painter.drawImage(QPoint(i % 3 - 1, i / 3 - 1) * halo, shape);
    painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
    painter.fillRect(image.rect(), QColor(0, 0, 0, 190));

    QPainter tinter(&shape);
    tinter.setCompositionMode(QPainter::CompositionMode_SourceIn);
    tinter.fillRect(shape.rect(), to_qt(tint));
    tinter.end();
    painter.setCompositionMode(QPainter::CompositionMode_SourceOver);
    painter.drawImage(0, 0, shape);
    return image;
}

void paint_marker(QPainter& painter, const Overlay::Marker& marker, const Projection& view) {
    const double size = marker.shape < 0
                            ? marker.pen.width - 1
                            : std::clamp<double>(marker.units * view.zoom, marker.pen.width, 2 * flat_icon_size);
    const QRectF box(to_qt(glm::round(*view.pixel(marker.position) - size / 2)), QSizeF(size, size));
    if (!box.intersects({0, 0, view.size.x, view.size.y})) return;
    if (marker.shape < 0) {
        painter.setPen(QColor(20, 20, 20));
        painter.setBrush(to_qt(marker.pen.color));
        return marker.shape == Overlay::Marker::disk ? painter.drawEllipse(box) : painter.drawRect(box);
    }
    const auto pixels = static_cast<int>(size * painter.device()->devicePixelRatioF());
    const QString key = QString("marker %1 %2 %3").arg(marker.shape).arg(pixels).arg(to_qt(marker.pen.color).rgba());
    QPixmap pixmap;
    if (!QPixmapCache::find(key, &pixmap)) {
        pixmap = QPixmap::fromImage(icon_image(static_cast<int>(marker.shape), pixels, marker.pen.color));
        QPixmapCache::insert(key, pixmap);
    }
    painter.drawPixmap(box.toRect(), pixmap);
}

QSizeF caption_size(const QPainter& painter, const QString& text) {
    return painter.fontMetrics().size(0, text) + QSize(10, 4);
}

}  // namespace

void paint_shapes(QPainter& painter, const Sketch& sketch, const Projection& view) {
    const auto place = [&](const glm::vec3& point) { return to_qt(glm::floor(*view.pixel(point)) + 0.5); };
    painter.setPen(Qt::NoPen);
    for (std::size_t i = 0; i < sketch.triangles.size(); i += 3) {
        const std::array corners{place(sketch.triangles[i].position), place(sketch.triangles[i + 1].position),
                                 place(sketch.triangles[i + 2].position)};
        painter.setBrush(to_qt(sketch.triangles[i].pen.color));
        painter.drawConvexPolygon(corners.data(), 3);
    }
    const bool smooth = sketch.lines.size() < most_smooth_lines;
    painter.setRenderHint(QPainter::Antialiasing, smooth);
    for (const auto& [from, to, pen] : sketch.lines) {
        painter.setPen(QPen(to_qt(pen.color), smooth ? pen.width : 0));
        // Only a line along an axis gains from lying on whole pixels.
        const QLineF exact(to_qt(*view.pixel(from)), to_qt(*view.pixel(to)));
        if (!exact.isNull())
            painter.drawLine(exact.dx() == 0 || exact.dy() == 0 ? QLineF(place(from), place(to)) : exact);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Overlay::Marker& marker : sketch.markers) paint_marker(painter, marker, view);
}

void paint_labels(QPainter& painter, const Sketch& sketch, const Projection& view) {
    std::vector<QRectF> taken;
    for (const auto& [position, offset, text, color] : sketch.labels) {
        const std::optional<glm::dvec2> pixel = view.pixel(position);
        if (!pixel || text.empty()) continue;
        const QSizeF size = caption_size(painter, to_qt(text));
        QRectF box(to_qt(glm::round(*pixel + offset - glm::dvec2(size.width(), size.height()) / 2.0)), size);
        if (view.flat() && pixel->x > 0) box.moveLeft(std::max(box.left(), 18.0));  // Clear of the ruler.
        for (const QRectF& other : taken) {
            if (other.intersects(box)) box.moveTop(other.bottom() + 1);
        }
        taken.push_back(box);
        paint_caption(painter, box.topLeft(), to_qt(text), color);
    }
}

void paint_caption(QPainter& painter, const QPointF& corner, const QString& text, const Color& color) {
    const QRectF box(corner, caption_size(painter, text));
    painter.fillRect(box, QColor(18, 18, 20, 200));
    painter.setPen(to_qt(color));
    painter.drawText(box, Qt::AlignCenter, text);
}

std::vector<Image> entity_icon_images() {
    constexpr int size = 96;
    std::vector<Image> images;
    for (int index = 0; index < std::ssize(entity_icons); ++index) {
        const QImage drawn = icon_image(index, size, Color(255));
        Image& image = images.emplace_back(Image{size, size, std::vector<glm::u8vec4>(size * size)});
        if (drawn.size() == QSize(size, size)) std::memcpy(&image.pixels[0].r, drawn.constBits(), drawn.sizeInBytes());
    }
    return images;
}

}  // namespace sconce
