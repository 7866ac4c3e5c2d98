#pragma once

#include "app/editing/handles/motion.h"

// Handles and drags that transform the selected objects.

namespace sconce {

/// Moves the selection by `motion`, snapped. If Shift was held at the start, moves a copy.
Drag move_drag(Workspace& workspace, const Pointer& start, const Motion& motion);

/// Slides a face of a brush along its normal or, if Shift was held at the start, pulls a new brush out of it.
Drag extrude_drag(Workspace& workspace, const Pointer& start, FaceId face, const glm::dvec3& point);

void add_move_handles(Workspace& workspace, const Projection& view, Handles& handles);
void add_scale_handles(Workspace& workspace, const Projection& view, Handles& handles);
void add_rotate_handles(Workspace& workspace, const Projection& view, Handles& handles);
void add_shear_handles(Workspace& workspace, const Projection& view, Handles& handles);

/// What the selection turns about: a lone entity's origin, or else its middle.
glm::dvec3 selection_pivot(const Workspace& workspace);

}  // namespace sconce
