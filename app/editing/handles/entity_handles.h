#pragma once

#include "app/editing/tool.h"

namespace sconce {

/// For a lone selected entity: its light's range, cone and aim, and the spheres and box that its class names. Adds
/// their handles to `handles` and their outlines to `sketch`.
void add_entity_handles(Workspace& workspace, const Projection& view, Handles& handles, Sketch& sketch);

}  // namespace sconce
