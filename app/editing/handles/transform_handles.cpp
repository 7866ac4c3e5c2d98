#include "app/editing/handles/transform_handles.h"

#include <utility>

#include "entities/base/text.h"
#include "entities/edit/objects.h"
#include "entities/edit/reshape.h"
#include "entities/geometry/angles.h"

namespace sconce {
namespace {

constexpr double ring_pixels = 76;
constexpr double angle_step = 15;

void preview_transform(Workspace& workspace, const std::string& name, const glm::dmat4& transform) {
    workspace.preview(name, [&workspace, transform](Transaction& edit) {
        transform_objects(edit, workspace.selected(), transform, workspace.settings.lock,
                          workspace.project().classes());
    });
}

/// A drag that shows, beside `place`, the text that `move` returns.
Drag labelled(const glm::dvec3& place, std::function<std::string(const Pointer&)> move) {
    const auto text = std::make_shared<std::string>();
    return {
        .move = [text, move = std::move(move)](const Pointer& pointer) { *text = move(pointer); },
        .sketch = [text, place](const Projection&,
                                Sketch& sketch) { sketch.labels.push_back({place, {0, 22}, *text, palette::hot}); }};
}

Drag rotate_drag(Workspace& workspace, const Pointer& start, int axis) {
    const glm::dvec3 pivot = selection_pivot(workspace);
    const auto angle_at = [middle = start.view.pixel(pivot).value_or(start.pixel)](const Pointer& pointer) {
        return glm::degrees(std::atan2(middle.y - pointer.pixel.y, pointer.pixel.x - middle.x));
    };
    const double sense = start.view.ray(start.view.pixel(pivot).value_or(start.pixel)).direction[axis] < 0 ? 1 : -1;
    return labelled(pivot, [=, &workspace](const Pointer& pointer) {
        const double step = pointer.alt || !workspace.settings.grid.snapping ? 1 : angle_step;
        const double degrees =
            std::round(std::remainder(sense * (angle_at(pointer) - angle_at(start)), 360) / step) * step;
        preview_transform(workspace, "Rotate", about(pivot, rotation_about(axis, degrees)));
        return format_number(degrees + 0.0) + "°";
    });
}

}  // namespace

glm::dvec3 selection_pivot(const Workspace& workspace) {
    const std::optional<ObjectId> entity = workspace.lone_entity();
    return entity                                 ? workspace.level().find<Entity>(*entity)->origin()
           : workspace.selection_bounds().empty() ? glm::dvec3(0)
                                                  : workspace.selection_bounds().center();
}

Drag move_drag(Workspace& workspace, const Pointer& start, const Motion& motion) {
    const glm::dvec3 anchor = workspace.lone_entity() ? selection_pivot(workspace) : workspace.selection_bounds().min;
    const auto last = std::make_shared<glm::dvec3>(0);
    return labelled(
        selection_pivot(workspace), [&workspace, last, clone = start.shift,
                                     step = snapped(motion, anchor, workspace.settings.grid)](const Pointer& pointer) {
            if (const glm::dvec3 offset = step(pointer); std::exchange(*last, offset) != offset) {
                workspace.preview(clone ? "Clone" : "Move", [&workspace, clone, offset](Transaction& edit) {
                    if (clone && offset != glm::dvec3(0))
                        workspace.select(
                            copy_objects(edit, edit.level(), workspace.selected(), workspace.project().classes()));
                    transform_objects(edit, workspace.selected(), translation(offset), workspace.settings.lock,
                                      workspace.project().classes());
                });
            }
            return format_vector(rounded(*last, 2));
        });
}

Drag extrude_drag(Workspace& workspace, const Pointer& start, FaceId face, const glm::dvec3& point) {
    const Plane plane =
        Plane::through(workspace.level().find<Solid>(face.solid)->sides[face.side].points).value_or(Plane());
    const bool square = std::abs(plane.normal[dominant_axis(plane.normal)]) == 1;
    return labelled(point, [=, &workspace, motion = along_line(start, point, plane.normal)](const Pointer& pointer) {
        // A face that lies square to the grid lands on it; a slanted one moves by whole steps.
        const double from = square ? plane.offset : 0;
        const double distance =
            workspace.settings.grid.snap(from + glm::dot(motion(pointer), plane.normal), pointer.alt) - from;
        workspace.preview(start.shift ? "Extrude" : "Push face", [=, &workspace](Transaction& edit) {
            start.shift ? workspace.select({extrude_face(edit, face, distance)}) : push_face(edit, face, distance);
        });
        return format_number(rounded(distance, 2));
    });
}

void add_move_handles(Workspace& workspace, const Projection& view, Handles& handles) {
    if (workspace.index().bounds_of(workspace.selected()).empty()) return;
    add_move_gizmo(
        view, selection_pivot(workspace),
        [&workspace](const Pointer& start, const Motion& motion) { return move_drag(workspace, start, motion); },
        handles);
}

void add_scale_handles(Workspace& workspace, const Projection& view, Handles& handles) {
    if (workspace.lone_entity()) return;
    const Bounds box = workspace.selection_bounds();
    add_box_handles(
        view, box, workspace.settings.grid, palette::handle,
        [&workspace, box](const Bounds& resized) { preview_transform(workspace, "Scale", box_to_box(box, resized)); },
        handles);
}

void add_rotate_handles(Workspace& workspace, const Projection& view, Handles& handles) {
    constexpr std::string_view hint = "Drag to rotate in steps of 15°. Alt skips the steps.";
    const glm::dvec3 pivot = selection_pivot(workspace);
    for (int axis = 0; axis < 3; ++axis) {
        const auto drag = [&workspace, axis](const Pointer& start) { return rotate_drag(workspace, start, axis); };
        if (!view.flat()) {
            Polygon ring;
            for (int degrees = 0; degrees < 360; degrees += 6) {
                ring.push_back(pivot + rotation_about(axis, degrees) * unit_axis((axis + 1) % 3) *
                                           (ring_pixels * view.units_per_pixel(pivot)));
            }
            handles.push_back({Handle::Look::ring, std::move(ring), palette::axes[axis], hint, drag});
        }
        for (int corner = 0; view.axis == axis && corner < 4; ++corner) {
            const glm::dvec3 direction = rotation_about(axis, 90 * corner) * (view.right() + view.up());
            handles.push_back({Handle::Look::disk,
                               {box_handle_place(view, workspace.selection_bounds(), direction)},
                               palette::handle,
                               hint,
                               drag});
        }
    }
}

void add_shear_handles(Workspace& workspace, const Projection& view, Handles& handles) {
    const Bounds box = workspace.selection_bounds();
    for (int side = 0; side < 6; ++side) {
        const int axis = side / 2;
        if (view.axis == axis || box.size()[axis] == 0) continue;
        const glm::dvec3 direction = unit_axis(axis) * (side % 2 == 0 ? 1.0 : -1.0);
        const glm::dvec3 held = box.center() + direction * box.size() / 2.0;
        const auto drag = [=, &workspace](const Pointer& start) {
            const Motion motion = start.view.flat() ? along_line(start, held, unit_axis(3 - axis - *start.view.axis))
                                                    : on_plane(start, held, direction);
            return labelled(held, [=, &workspace](const Pointer& pointer) {
                const glm::dvec3 offset = workspace.settings.grid.snap(motion(pointer), pointer.alt);
                const glm::dmat3 shear = glm::dmat3(1) + glm::outerProduct(offset, direction) / box.size()[axis];
                preview_transform(workspace, "Shear", about(held - direction * box.size(), shear));
                return format_vector(offset + 0.0);
            });
        };
        handles.push_back({Handle::Look::disk,
                           {box_handle_place(view, box, direction)},
                           palette::pending,
                           "Drag sideways to shear.",
                           drag});
    }
}

}  // namespace sconce
