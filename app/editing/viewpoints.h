#pragma once

#include "app/editing/workspace.h"

namespace sconce {

/// Where the 3D view starts: the level's active camera, or the player start. If the player would stare at a wall, the
/// lamp with the widest view takes its place. Nothing if the level has neither camera nor start.
std::optional<Camera> opening_camera(const Workspace& workspace);

/// `camera`, which looks at `target`, moved forward past whatever hides it, and a little away from near surfaces.
Camera with_clear_view(Camera camera, const Bounds& target, const Workspace& workspace);

}  // namespace sconce
