// Choosing tools, the keys that drive them, and the grid.

#include "app/ui/commands/commands.h"
#include "app/ui/views/view_grid.h"
#include "entities/geometry/angles.h"

namespace sconce {
namespace {

/// The level's axis nearest `direction`, with its sign.
glm::dvec3 nearest_axis(const glm::dvec3& direction) {
    const int axis = dominant_axis(direction);
    return unit_axis(axis) * (direction[axis] < 0 ? -1.0 : 1.0);
}

/// In 3D, up and down push over the ground, away from the viewer and back.
void nudge(Editor& editor, const Projection& view, const glm::dvec2& on_screen) {
    const glm::dvec3 right = nearest_axis(view.right());
    const glm::dvec3 up = view.flat() ? view.up() : glm::cross(unit_axis(2), right);
    const Grid& grid = editor.settings.grid;
    editor.tools().abort_drag();
    editor.tools().tool().nudge((right * on_screen.x - up * on_screen.y) * (grid.snapping ? grid.size : 1), on_screen);
}

}  // namespace

void add_tool_commands(Commands& commands, QMenu* menu, Editor& editor, ViewGrid& views) {
    const std::array<Commands::Spec, 8> tools{{
        {"&Select tool", "Shift+S", "select", "Select, move, scale, rotate and shear."},
        {"&Block tool", "Shift+B", "block", "Draw blocks, wedges, cylinders, cones, spheres, arches and stairs."},
        {"&Entity tool", "Shift+E", "light", "Place lights, props and other entities."},
        {"&Clip tool", "Shift+X", "clip", "Cut brushes along a line."},
        {"&Vertex tool", "Shift+V", "vertex", "Move corners and edges."},
        {"&Face tool", "Shift+A", "face", "Apply and align materials."},
        {"&Terrain tool", "Shift+D", "terrain", "Make and sculpt displacements."},
        {"C&ordon tool", "Shift+K", "cordon", "Limit the editor to a box."},
    }};
    for (std::size_t i = 0; i < tools.size(); ++i) {
        const auto kind = static_cast<ToolKind>(i);
        commands.add_checked(
            menu, tools[i], [&editor, kind] { return editor.tools().kind() == kind; },
            [&editor, kind] { editor.choose_tool(kind); });
    }
    menu->addSeparator();
    commands.add_view_key(menu, {"Confirm", "Return; Enter"}, [&] {
        if (!editor.tools().dragging()) editor.tools().tool().confirm();
    });
    commands.add_view_key(menu, {"Cancel", "Esc"},
                          [&] { editor.walk() != nullptr ? editor.stop_walk() : editor.tools().escape(); });
    QMenu* nudges = menu->addMenu("&Nudge");
    for (const auto& [name, step] :
         {std::pair{"Left", glm::dvec2(-1, 0)}, {"Right", {1, 0}}, {"Up", {0, -1}}, {"Down", {0, 1}}}) {
        commands.add_view_key(nudges, {"Nudge " + QString(name).toLower(), name},
                              [&, step = step] { nudge(editor, views.active().projection, step); });
    }

    menu->addSeparator();
    Grid& grid = editor.settings.grid;
    commands.add(menu, {"Finer grid", "[", "grid_finer"}, [&] { grid.size = std::max(grid.size / 2, Grid::finest); });
    commands.add(menu, {"Coarser grid", "]", "grid_coarser"},
                 [&] { grid.size = std::min(grid.size * 2, Grid::coarsest); });
    commands.add_toggle(menu, {"Snap to grid", "Shift+W", "snap", "Alt skips the grid for one drag."}, grid.snapping);
    commands.add_toggle(menu, {"Show grid", "Shift+R", "grid"}, grid.shown);
    menu->addSeparator();
    commands.add_toggle(menu, {"Texture lock", "Shift+L", "lock", "Textures move and turn with their brushes."},
                        editor.settings.lock.moving);
    commands.add_toggle(menu, {"Texture stretch lock", "", "", "Textures scale and shear with their brushes."},
                        editor.settings.lock.stretching);
}

}  // namespace sconce
