// What can be done to the selection.

#include "app/editing/handles/transform_handles.h"
#include "app/ui/commands/commands.h"
#include "app/ui/dialogs/dialogs.h"
#include "app/ui/views/view_grid.h"
#include "entities/edit/cutting.h"
#include "entities/edit/faces.h"
#include "entities/edit/objects.h"
#include "entities/edit/organise.h"
#include "entities/edit/reshape.h"
#include "entities/geometry/angles.h"

namespace sconce {
namespace {

void add_transforms(Commands& commands, QMenu* menu, Editor& editor, ViewGrid& views) {
    const auto transform = [&](Transaction& edit, const glm::dvec3& offset, const glm::dmat3& linear) {
        const Workspace& workspace = editor.workspace();
        if (workspace.selected().empty()) throw EditRefused("Select something first.");
        transform_objects(edit, workspace.selected(), translation(offset) * about(selection_pivot(workspace), linear),
                          editor.settings.lock, editor.project().classes());
    };
    commands.add(menu, {"&Transform…", "Ctrl+M", "", "Move, rotate or scale by numbers."}, [&, transform] {
        const std::optional<NumericTransform> asked = ask_transform(&views);
        if (asked) editor.edit("Transform", [&](Transaction& edit) { transform(edit, asked->offset, asked->linear); });
    });
    const auto flip = [transform](Transaction& edit, const glm::dvec3& along) {
        transform(edit, glm::dvec3(0), scaling(1.0 - 2.0 * unit_axis(dominant_axis(along))));
    };
    commands.add_edit(menu, {"Flip horizontally", "Ctrl+L"}, [&, flip](Transaction& edit, const ObjectIds&) {
        flip(edit, views.active().projection.right());
    });
    commands.add_edit(menu, {"Flip vertically", "Ctrl+I"},
                      [&, flip](Transaction& edit, const ObjectIds&) { flip(edit, views.active().projection.up()); });
    commands.add_edit(menu, {"Move onto grid", "Ctrl+B"}, [&, transform](Transaction& edit, const ObjectIds&) {
        const glm::dvec3 anchor = editor.workspace().lone_entity() ? selection_pivot(editor.workspace())
                                                                   : editor.workspace().selection_bounds().min;
        transform(edit, Grid{editor.settings.grid.size}.snap(anchor) - anchor, glm::dmat3(1));
    });
    commands.add_edit(
        menu, {"Snap corners to grid", "Ctrl+Shift+B"}, [&](Transaction& edit, const ObjectIds& selected) {
            move_corners(edit, selected,
                         [&](const glm::dvec3& corner) { return Grid{editor.settings.grid.size}.snap(corner); });
        });
}

void add_brush_commands(Commands& commands, QMenu* menu, Editor& editor, ViewGrid& views) {
    commands.add_edit(menu,
                      {"&Carve", "Ctrl+Shift+C", "carve", "Takes the selected brushes out of those that they overlap."},
                      [&](Transaction& edit, const ObjectIds& selected) {
                          const std::vector<ObjectId> near =
                              editor.workspace().index().overlapping(editor.workspace().selection_bounds());
                          carve(edit, selected, {near.begin(), near.end()});
                      });
    commands.add(menu, {"&Hollow…", "Ctrl+Shift+H", "hollow", "Turns each selected brush into walls."}, [&] {
        const std::optional<double> thickness = ask_wall_thickness(&views, editor.settings.grid.size);
        if (thickness)
            editor.edit("Hollow", [&](Transaction& edit) {
                editor.workspace().select(hollow(edit, editor.workspace().selected(), *thickness));
            });
    });
    commands.add_edit(
        menu, {"&Merge", "Ctrl+J", "", "Joins the selected brushes into one convex brush."},
        [&](Transaction& edit, const ObjectIds& selected) { editor.workspace().select(merge(edit, selected)); });
    commands.add_edit(menu, {"&Apply material", "Shift+T", "", "Puts the current material on the selection."},
                      [&](Transaction& edit, const ObjectIds& selected) {
                          const FaceIds faces =
                              selected.empty() ? editor.workspace().selected_faces() : faces_of(edit.level(), selected);
                          if (faces.empty()) throw EditRefused("Select the brushes or faces to put the material on.");
                          modify_faces(edit, faces,
                                       [&](Side& side, const Polygon&) { side.material = editor.settings.material; });
                      });
    commands.add(menu, {"&Replace material…", "Ctrl+R"}, [&] { run_replace_material(&views, editor); });
}

void add_organising(Commands& commands, QMenu* menu, Editor& editor) {
    commands.add_edit(menu, {"&Group", "Ctrl+G", "group"}, [&](Transaction& edit, const ObjectIds& selected) {
        editor.workspace().select(with_members(edit.level(), {group_objects(edit, selected)}));
    });
    commands.add_edit(menu, {"&Ungroup", "Ctrl+U", "ungroup"}, ungroup_objects);
    commands.add_edit(menu, {"Tie to &entity", "Ctrl+T", "", "Makes a func_detail, and lets you type another class."},
                      [&](Transaction& edit, const ObjectIds& selected) {
                          const ObjectId entity =
                              tie_to_entity(edit, selected, *editor.project().classes().find("func_detail"));
                          editor.workspace().select(with_members(edit.level(), {entity}));
                      });
    commands.add_edit(menu, {"Move to &world", "Ctrl+Shift+W"}, move_to_world);
    menu->addSeparator();
    commands.add_edit(menu, {"Hide", "H", "hide", "Hidden objects cast no shadow and are not exported."}, hide_objects);
    commands.add_edit(menu, {"Isolate", "Ctrl+H", "", "Hides all else, apart from lights."}, isolate_objects);
    commands.add_edit(menu, {"Show all", "U", "show"}, [](Transaction& edit, const ObjectIds&) { unhide_all(edit); });
}

}  // namespace

void add_object_commands(Commands& commands, QMenu* menu, Editor& editor, ViewGrid& views) {
    add_transforms(commands, menu, editor, views);
    menu->addSeparator();
    add_brush_commands(commands, menu, editor, views);
    menu->addSeparator();
    add_organising(commands, menu, editor);
}

}  // namespace sconce
