#pragma once

#include "app/editing/tool.h"

namespace sconce {

/// How far the pointer has dragged a point since the start. Where it has no answer, as above the horizon, the last
/// one holds.
using Motion = std::function<glm::dvec3(const Pointer&)>;

Motion along_line(const Pointer& start, const glm::dvec3& point, const glm::dvec3& direction);
Motion on_plane(const Pointer& start, const glm::dvec3& point, const glm::dvec3& normal);
/// Across a flat view. In 3D over the ground, or across the screen if the ground is seen edge on.
Motion across_view(const Pointer& start, const glm::dvec3& point);

/// `motion`, rounded so that `anchor` lands on the grid along each axis on which it moves. Alt skips the grid.
Motion snapped(Motion motion, const glm::dvec3& anchor, const Grid& grid);

/// In 3D, arrows and plates at `center`; nothing in a flat view. `drag` is given their unsnapped motion.
void add_move_gizmo(const Projection& view, const glm::dvec3& center,
                    const std::function<Drag(const Pointer&, Motion)>& drag, Handles& handles);

/// Handles on the sides of `box`, and in a flat view on its corners. `resize` gets each new box, never a flat one.
void add_box_handles(const Projection& view, const Bounds& box, const Grid& grid, const Color& color,
                     const std::function<void(const Bounds&)>& resize, Handles& handles);

/// Where a handle on the side or corner of `box` that lies in `direction` stands: a little outside.
glm::dvec3 box_handle_place(const Projection& view, const Bounds& box, const glm::dvec3& direction);

}  // namespace sconce
