#pragma once

#include "app/editing/sketch.h"

class QPainter;
class QPointF;
class QString;

namespace sconce {

/// Everything but the labels, for a flat view. The 3D view has the renderer draw these, with depth.
void paint_shapes(QPainter& painter, const Sketch& sketch, const Projection& view);
void paint_labels(QPainter& painter, const Sketch& sketch, const Projection& view);

/// Text on a dark plate, from its top left corner.
void paint_caption(QPainter& painter, const QPointF& corner, const QString& text, const Color& color = palette::handle);

/// `entity_icons`, for the renderer.
std::vector<Image> entity_icon_images();

}  // namespace sconce
