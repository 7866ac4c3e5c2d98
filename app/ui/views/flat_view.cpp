#include "app/ui/views/flat_view.h"

#include <QPainter>

#include "app/ui/qt_support.h"
#include "app/ui/views/sketch_painter.h"
#include "entities/base/text.h"

namespace sconce {
namespace {

constexpr int ruler_height = 16;

/// The first of `step`, 2 × `step`, 4 × `step`… that spans at least that many pixels.
double coarse_enough(double step, double zoom, double pixels) {
    while (step * zoom < pixels) step *= 2;
    return step;
}

/// Calls `visit(value, pixel)` for each multiple of `step` in view, across (0) or down (1).
template <typename Visit>
void for_each_line(const Projection& view, int direction, double step, const Visit& visit) {
    const int axis = direction == 0 ? view.right_axis() : view.up_axis();
    const Bounds seen = view.column({0, 0}, view.size);
    for (auto i = static_cast<long>(std::ceil(seen.min[axis] / step)); static_cast<double>(i) * step <= seen.max[axis];
         ++i) {
        const double value = static_cast<double>(i) * step;
        visit(value, std::floor((*view.pixel(glm::dvec3(value)))[direction]));
    }
}

bool is_tool_brush(const Shape& shape) {
    return shape.brushes.size() == 1 && std::ranges::all_of(shape.brushes[0].faces, [](const Face& face) {
               return layer_of(face.material->role) > MeshLayer::sky;
           });
}

}  // namespace

FlatView::FlatView(Editor& editor, int axis)
    : editor_(editor),
      view_(*this, editor,
            {.drag =
                 [this](Qt::MouseButton, const glm::dvec2& pixels, const Pointer&) {
                     view_.projection.camera.position +=
                         view_.projection.point_at({0, 0}) - view_.projection.point_at(pixels);
                 },
             .wheel =
                 [this](double notches, const Pointer& pointer) {
                     view_.projection.zoom_by(std::pow(1.25, notches), pointer.pixel);
                 }}) {
    view_.projection.axis = axis;
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&editor, &Editor::changed, this, [this](const Workspace::News& news) {
        if (news.selection || !std::ranges::includes(editor_.workspace().selected(), news.changes.objects))
            painted_ = {};
    });
}

void FlatView::paintEvent(QPaintEvent* /*event*/) {
    const Projection& view = view_.projection;
    const ToolSettings& settings = editor_.settings;
    const Setting wanted{view.axis,
                         view.camera.position,
                         view.zoom,
                         view.size * devicePixelRatioF(),
                         settings.grid.shown ? settings.grid.size : 0,
                         settings.tool_brushes};
    if (std::exchange(painted_, wanted) != wanted) {
        backdrop_ = QImage(size() * devicePixelRatioF(), QImage::Format_RGB32);
        backdrop_.setDevicePixelRatio(devicePixelRatioF());
        backdrop_.fill(QColor(22, 22, 24));
        QPainter painter(&backdrop_);
        paint_grid(painter);
        paint_objects(painter);
    }

    QPainter painter(this);
    painter.drawImage(0, 0, backdrop_);
    const Sketch sketch = editor_.tools().sketch(view);
    paint_shapes(painter, sketch, view);
    paint_labels(painter, sketch, view);
    constexpr std::array<const char*, 3> titles{"Front (y/z)", "Side (x/z)", "Top (x/y)"};
    paint_caption(painter, {ruler_height + 4, ruler_height + 4}, titles.at(*view.axis));
    paint_rulers(painter);
}

void FlatView::paint_grid(QPainter& painter) const {
    const Projection& view = view_.projection;
    const double step = coarse_enough(editor_.settings.grid.size, view.zoom, 7);
    for (const int strength : {0, 1, 2}) {
        for (const int direction : {0, 1}) {
            const Color along = palette::axes.at(direction == 0 ? view.up_axis() : view.right_axis());
            painter.setPen(QPen(strength == 0   ? QColor(33, 33, 36)
                                : strength == 1 ? QColor(47, 47, 52)
                                                : to_qt(palette::faded(along, 90)),
                                0));
            if (strength < 2 && !editor_.settings.grid.shown) continue;
            for_each_line(view, direction,
                          strength == 0   ? step
                          : strength == 1 ? std::max(4 * step, 64.0)
                                          : 1e9,
                          [&](double, double pixel) {
                              painter.drawLine(direction == 0 ? QLineF(pixel, 0, pixel, height())
                                                              : QLineF(0, pixel, width(), pixel));
                          });
        }
    }
}

void FlatView::paint_objects(QPainter& painter) const {
    const Projection& view = view_.projection;
    const Workspace& workspace = editor_.workspace();
    std::map<QRgb, QList<QLineF>> lines;
    for (const ObjectId id : workspace.index().overlapping(view.column({0, 0}, view.size))) {
        const ShapePtr& shape = workspace.index().find(id)->shape;
        if (!shape || workspace.selected().contains(id) || (!editor_.settings.tool_brushes && is_tool_brush(*shape)))
            continue;
        // Files give brushes any colour, dark ones too; a little grey keeps all readable and calm.
        const glm::ivec3 color = glm::clamp(workspace.level().editor_info(id)->color, 0, 255) / 2 + 56;
        QList<QLineF>& batch = lines[qRgb(color.r, color.g, color.b)];
        const qsizetype first = batch.size();
        const auto add = [&](const glm::dvec3& from, const glm::dvec3& to) {
            const QLineF line(to_qt(glm::floor(*view.pixel(from))), to_qt(glm::floor(*view.pixel(to))));
            const auto recent = batch.cbegin() + std::max(first, batch.size() - 8);  // A box has each line twice.
            if (line.p1() != line.p2() && std::find(recent, batch.cend(), line) == batch.cend()) batch.push_back(line);
        };
        shape->for_each_edge(add);
        Overlay boxes;
        for (const Prop& prop : shape->props) boxes.add_box(prop.model->bounds, {}, prop.transform);
        for (const Overlay::Line& line : boxes.lines) add(line.from, line.to);
    }
    for (const auto& [color, batch] : lines) {
        painter.setPen(QPen(QColor(color), 0));
        painter.drawLines(batch);
    }
}

void FlatView::paint_rulers(QPainter& painter) const {
    const Projection& view = view_.projection;
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.82);
    painter.setFont(small);
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (const int direction : {0, 1}) {
        // The left ruler is the top one turned, so that its numbers need no more room.
        if (direction == 1) painter.setTransform(QTransform(0, -1, 1, 0, 0, height()));
        const int length = direction == 0 ? width() : height();
        painter.fillRect(0, 0, length, ruler_height, QColor(34, 34, 37));
        painter.setPen(QColor(150, 150, 155));
        for_each_line(view, direction, coarse_enough(1, view.zoom, 52), [&](double value, double pixel) {
            const double along = direction == 0 ? pixel : height() - pixel - 1;
            const QString text = to_qt(format_number(value));
            painter.drawLine(QLineF(along, ruler_height - 6, along, ruler_height - 1));
            const int room =
                length - (direction == 1 ? ruler_height : 0) - painter.fontMetrics().horizontalAdvance(text) - 3;
            if (along < room && (direction == 1 || along > ruler_height))
                painter.drawText(QPointF(along + 3, ruler_height - 4), text);
        });
    }
}

}  // namespace sconce
