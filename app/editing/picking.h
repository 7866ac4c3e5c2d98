#pragma once

#include "app/editing/tool.h"

namespace sconce {

/// What a click could mean, the likeliest first: in 3D the nearest; in a flat view an icon, then an outline, then the
/// smallest object round the pointer.
std::vector<ObjectId> objects_under(const Workspace& workspace, const Pointer& pointer);

/// The nearest face or model that is drawn, see-through volumes aside.
std::optional<ObjectIndex::Hit> surface_under(const Workspace& workspace, const Pointer& pointer);
/// The nearest side of a brush.
std::optional<ObjectIndex::Hit> face_under(const Workspace& workspace, const Pointer& pointer);

/// A place to build on in 3D: the surface under the pointer, or else the ground plane, or else mid-air.
ObjectIndex::Hit footing_under(const Workspace& workspace, const Pointer& pointer);
/// `hit.point` on the grid, as far as it can be while staying on its surface.
glm::dvec3 snapped_on_surface(const ObjectIndex::Hit& hit, const Grid& grid, bool free);

/// A drag that draws a rectangle, and at its end calls `take` with a test for points inside it.
using InsideTest = std::function<bool(const glm::dvec3&)>;
Drag rubber_band(const Pointer& start, std::function<void(const InsideTest& inside, const Pointer& end)> take);

}  // namespace sconce
