#pragma once

#include "entities/scene/lens.h"
#include "viewport/frame_stats.h"

class QPainter;
class QPointF;

namespace sconce {

// What can be shown over the 3D view, each from its top left corner.

void paint_timings(QPainter& painter, const QPointF& corner, const FrameStats& stats);
/// 300 by 120 pixels.
void paint_histogram(QPainter& painter, const QPointF& corner, const FrameStats& stats, const Tonemap& tonemap);

}  // namespace sconce
