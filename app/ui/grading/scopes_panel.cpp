#include <QColor>
#include <QFont>
#include <QImage>
#include <QLineF>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QPainter>
#include <QPointF>
#include <QRectF>
#include <QSizeF>
#include <QString>
#include <QWidget>
#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <functional>
#include <optional>

#include "app/ui/grading/controls.h"
#include "app/ui/grading/grade_session.h"
#include "app/ui/grading/grading.h"
#include "app/ui/qt_support.h"
#include "app/ui/views/scene_view.h"
#include "colorgrade/hue.h"

namespace sconce {

namespace {

const QColor ground(14, 14, 16);
const QColor graticule(200, 170, 90, 70);
const QColor lettering(170, 160, 130);

/// As a phosphor does, it brightens less and less with more hits. `typical` hits make it half as bright as it gets.
QImage glowing(const Trace& trace, float typical, const std::function<glm::vec3(int, int)>& color) {
    QImage image(Trace::side, Trace::side, QImage::Format_RGB32);
    image.fill(Qt::black);
    for (int y = 0; y < Trace::side; ++y) {
        auto* row = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = 0; x < Trace::side; ++x) {
            const auto hits = static_cast<float>(trace.at(x, y));
            if (hits == 0) continue;
            const glm::ivec3 glow = saturate(color(x, y)) * (255 * (0.2F + 0.8F * hits / (hits + typical)));
            row[x] = qRgb(glow.r, glow.g, glow.b);
        }
    }
    return image;
}

void paint_glow(QPainter& painter, const QRectF& area, const QImage& glow) {
    painter.save();
    painter.setCompositionMode(QPainter::CompositionMode_Plus);
    painter.drawImage(area, glow.scaled(area.size().toSize(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    painter.restore();
}

void paint_histogram(QPainter& painter, const QRectF& area, const Image& picture) {
    const ChannelCounts counts = count_channels(picture.pixels);
    painter.setCompositionMode(QPainter::CompositionMode_Plus);
    for (int channel = 1; channel < 4; ++channel)
        paint_counts(painter, area, counts[channel], channel_color(channel).darker(230));
    painter.setCompositionMode(QPainter::CompositionMode_SourceOver);
    painter.setPen(graticule);
    for (int quarter = 0; quarter <= 4; ++quarter) {
        const double x = area.left() + area.width() * quarter / 4;
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
    }
}

void paint_waveforms(QPainter& painter, QRectF area, const Image& picture, std::initializer_list<int> channels) {
    area.setLeft(area.left() + painter.fontMetrics().horizontalAdvance("100 "));
    for (int percent = 0; percent <= 100; percent += area.height() > 80 ? 25 : 50) {
        const double y = area.bottom() - area.height() * percent / 100;
        painter.setPen(graticule);
        painter.drawLine(QLineF(area.left(), y, area.right(), y));
        painter.setPen(lettering);
        painter.drawText(QRectF(area.left() - 43, y - 10, 40, 20), Qt::AlignRight | Qt::AlignVCenter,
                         QString::number(percent));
    }
    area.setWidth(area.width() / static_cast<double>(channels.size()));
    for (const int channel : channels) {
        const QColor tint = channel_color(channel);
        const glm::vec3 color(tint.redF(), tint.greenF(), tint.blueF());
        paint_glow(painter, area,
                   glowing(waveform(picture.pixels, picture.width, channel), picture.height / 60.0F,
                           [&](int, int) { return color; }));
        area.translate(area.width(), 0);
    }
}

void paint_vectorscope(QPainter& painter, const QRectF& area, const Image& picture) {
    constexpr float skin_angle = glm::radians(123.0F);
    const double side = std::min(area.width(), area.height());
    const auto place = [&](const glm::vec2& chroma) { return area.center() + QPointF(chroma.x, -chroma.y) * side; };
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(graticule);
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(area.center(), side / 2, side / 2);
    painter.drawLine(place({-0.5F, 0}), place({0.5F, 0}));
    painter.drawLine(place({0, -0.5F}), place({0, 0.5F}));
    painter.drawLine(area.center(), place(0.5F * glm::vec2(std::cos(skin_angle), std::sin(skin_angle))));
    for (int hue = 0; hue < 360; hue += 60) {  // The bars of a 75% test card.
        painter.setPen(color_of(0.2F + 0.6F * pure_hue(hue)));
        painter.drawRect(QRectF(place(chroma_plane(0.75F * pure_hue(hue))) - QPointF(3, 3), QSizeF(6, 6)));
    }
    const auto color = [](int x, int y) {
        return 0.8F + 2.0F * from_chroma_plane(glm::vec2(x, Trace::side - y) / 256.0F - 0.5F);
    };
    paint_glow(painter, {place({-0.5F, 0.5F}), place({0.5F, -0.5F})}, glowing(vectorscope(picture.pixels), 4, color));
}

/// The four scopes of what the view shows, side by side. A click gives one all the room.
class Scopes : public QWidget {
public:
    explicit Scopes(GradeSession& session) {
        setObjectName("scopes");
        setMinimumSize(320, 110);
        setToolTip("A click enlarges one scope, or shows all four again.");
        session.on_picture(this, [this, &session] {
            picture_ = graded(session.ungraded(), blend(session.view().shown_grades()));
            update();
        });
    }

private:
    enum Kind : std::uint8_t { histogram, luma, parade, vectors, count };

    QRectF cell(int kind) const {
        if (alone_) return kind == *alone_ ? QRectF(rect()) : QRectF();
        const double square = std::min(height() * 1.0, width() / 4.0);
        const double rest = width() - square;
        const std::array<double, count + 1> edges{0, rest * 0.3, rest * 0.6, rest, rest + square};
        return {edges[kind], 0, edges[kind + 1] - edges[kind], static_cast<double>(height())};
    }

    void mousePressEvent(QMouseEvent* event) override {
        int kind = 0;
        while (kind + 1 < count && !cell(kind).contains(event->position())) ++kind;
        alone_ = alone_ ? std::nullopt : std::optional(kind);
        update();
    }

    QString clipped() const {
        const auto percent = [&](Clipping kind) {
            return 100.0 * std::ranges::count(picture_.pixels, kind, clipping_of) / picture_.pixels.size();
        };
        return QString("Clipped: %1% | %2%")
            .arg(percent(Clipping::shadows), 0, 'f', 1)
            .arg(percent(Clipping::highlights), 0, 'f', 1);
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        QFont small = font();
        small.setPointSizeF(small.pointSizeF() * 0.85);
        painter.setFont(small);
        for (int kind = 0; kind < count; ++kind) {
            const QRectF frame = cell(kind).adjusted(1, 1, -1, -1);
            if (!frame.isValid()) continue;
            painter.fillRect(frame, ground);
            painter.setPen(lettering);
            const QRectF inside = frame.adjusted(5, 2, -5, -7);
            painter.drawText(inside, Qt::AlignLeft,
                             std::array{"Histogram", "Waveform", "RGB parade", "Vectorscope"}[kind]);
            if (picture_.pixels.empty()) continue;
            if (kind == histogram &&
                painter.fontMetrics().horizontalAdvance("Histogram  " + clipped()) < inside.width())
                painter.drawText(inside, Qt::AlignRight, clipped());
            const QRectF area = inside.adjusted(0, painter.fontMetrics().height() + 5, 0, 0);
            painter.save();
            if (kind == histogram) paint_histogram(painter, area, picture_);
            if (kind == luma) paint_waveforms(painter, area, picture_, {0});
            if (kind == parade) paint_waveforms(painter, area, picture_, {1, 2, 3});
            if (kind == vectors) paint_vectorscope(painter, area.adjusted(0, -4, 0, 3), picture_);
            painter.restore();
        }
    }

    Image picture_;
    std::optional<int> alone_;
};

}  // namespace

QWidget* new_scopes_panel(GradeSession& session) {
    return new Scopes(session);
}

}  // namespace sconce
