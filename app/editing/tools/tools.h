#pragma once

#include "app/editing/tool.h"

// Each tool is one file, and known to the rest only as a Tool.

namespace sconce {

std::unique_ptr<Tool> make_select_tool(Workspace& workspace);
std::unique_ptr<Tool> make_block_tool(Workspace& workspace);
std::unique_ptr<Tool> make_entity_tool(Workspace& workspace);
std::unique_ptr<Tool> make_clip_tool(Workspace& workspace);
std::unique_ptr<Tool> make_vertex_tool(Workspace& workspace);
std::unique_ptr<Tool> make_face_tool(Workspace& workspace);
std::unique_ptr<Tool> make_terrain_tool(Workspace& workspace);
std::unique_ptr<Tool> make_cordon_tool(Workspace& workspace);

/// The faces of the selected objects, or only those with a displacement.
FaceIds faces_for_tool(const Workspace& workspace, bool displaced_only);
/// Selects the face under the pointer. Ctrl adds or removes it, and Shift takes its whole brush.
void select_face(Workspace& workspace, const Pointer& pointer);

/// A drag that draws a box on the grid: in a flat view with the depth of `like`, in 3D standing on a surface.
Drag draw_box(Workspace& workspace, const Pointer& start, const Bounds& like, std::function<void(const Bounds&)> take);

}  // namespace sconce
