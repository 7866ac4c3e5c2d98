// What the views show, and from where.

#include "app/ui/commands/commands.h"
#include "app/ui/qt_support.h"
#include "app/ui/views/scene_view.h"
#include "app/ui/views/view_grid.h"
#include "entities/base/text.h"
#include "entities/edit/organise.h"
#include "entities/geometry/angles.h"

namespace sconce {
namespace {

void add_camera_commands(Commands& commands, QMenu* menu, Editor& editor, ViewGrid& views) {
    Camera& camera = views.scene_view().view().projection.camera;
    const auto last_visited = std::make_shared<std::size_t>(0);
    const auto visit = [&, last_visited](std::size_t index) {
        const std::vector<SavedCamera>& saved = editor.level().settings().cameras;
        if (saved.empty()) return;
        const auto& [position, look_at] = saved[*last_visited = index % saved.size()];
        camera = {position, angles_from_direction(look_at - position), camera.fov};
        Q_EMIT editor.tools_changed();
    };
    commands.add_edit(menu, {"Save camera", "Ctrl+K", "", "Keeps this 3D view in the level, which will open on it."},
                      [&, last_visited](Transaction& edit, const ObjectIds&) {
                          edit.modify<LevelSettings>(ObjectId::settings, [&](LevelSettings& settings) {
                              settings.active_camera = static_cast<int>(*last_visited = settings.cameras.size());
                              settings.cameras.push_back({rounded(camera.position, 2),
                                                          rounded(camera.position + camera.forward() * 256.0, 2)});
                          });
                      });
    commands.add(menu, {"Next camera", "K"}, [=] { visit(*last_visited + 1); });
    commands.add_edit(
        menu, {"Delete camera", "", "", "The one that was last saved or visited."},
        [last_visited](Transaction& edit, const ObjectIds&) {
            edit.modify<LevelSettings>(ObjectId::settings, [&](LevelSettings& settings) {
                if (*last_visited >= settings.cameras.size())
                    throw EditRefused("Go to the camera that is to be deleted.");
                settings.cameras.erase(settings.cameras.begin() + static_cast<std::ptrdiff_t>(*last_visited));
                settings.active_camera =
                    std::min(settings.active_camera, static_cast<int>(settings.cameras.size()) - 1);
            });
        });
    commands.add(menu, {"Go to player start", "Home"},
                 [&] { camera = editor.project().scene().player_start.value_or(camera); });
    QMenu* list = menu->addMenu("Go to camera");
    QObject::connect(menu, &QMenu::aboutToShow, list, [&editor, list, visit] {
        list->clear();
        for (std::size_t i = 0; const SavedCamera& saved : editor.level().settings().cameras) {
            list->addAction(QString("%1: at %2").arg(i + 1).arg(to_qt(format_vector(glm::round(saved.position)))), list,
                            [visit, i] { visit(i); });
            ++i;
        }
        list->setEnabled(!list->isEmpty());
    });
}

}  // namespace

void add_view_commands(Commands& commands, QMenu* menu, Editor& editor, ViewGrid& views) {
    add_choices(commands, menu, editor.look.mode,
                {{"&Lit", "F5", "view_lit", "The level as the game shows it."},
                 {"&Textured", "F7", "view_textured", "Textures with no baked light."},
                 {"&Wireframe", "F8", "view_wire"},
                 {"Light &only", "F6", "view_light", "Baked light on white surfaces."}});
    add_choices(commands, menu->addMenu("More views of light"), editor.look.mode,
                {{"Direct light"},
                 {"Indirect light", "", "", "Bounces and the sky."},
                 {"Basis 0"},
                 {"Basis 1"},
                 {"Basis 2"},
                 {"Luxel grid", "Shift+F6"},
                 {"False colour"},
                 {"Ambient cubes", "", "", "The samples of the irradiance volume."},
                 {"Probes"}},
                ViewMode::direct);
    add_choices(commands, menu->addMenu("Views of the renderer"), editor.look.mode,
                {{"Albedo"},
                 {"Normals"},
                 {"Specular colour"},
                 {"Depth"},
                 {"Ambient occlusion"},
                 {"Light count", "", "", "The dynamic lights that each pixel has to consider."},
                 {"Shadow atlas"}},
                ViewMode::albedo);
    menu->addSeparator();
    commands.add_toggle(menu,
                        {"Show tool brushes", "Ctrl+Shift+T", "tool_brushes",
                         "Nodraw faces, clips, triggers and faces towards the void."},
                        editor.settings.tool_brushes);
    commands.add_toggle(menu, {"Show entity icons", "Ctrl+Shift+O", "entity"}, editor.settings.icons);
    commands.add_toggle(menu, {"Show colour grades", "Ctrl+Shift+G", "grade"}, editor.look.graded);
    commands.add_checked(
        menu, {"Use cordon"}, [&] { return editor.level().settings().cordon.active; },
        [&] { editor.edit("Switch cordon", toggle_cordon); });
    menu->addSeparator();
    const auto frame = [&](bool flat) {
        const Bounds selected = editor.workspace().selection_bounds();
        views.frame(selected.empty() ? editor.project().scene().bounds() : selected, flat, !flat);
    };
    commands.add(menu, {"Frame in flat views", "Ctrl+E", "", "The selection, or else the whole level."},
                 [frame] { frame(true); });
    commands.add(menu, {"Frame in 3D", "Ctrl+Shift+E; F", "", "The selection, or else the whole level."},
                 [frame] { frame(false); });
    commands.add_checked(
        menu, {"&Maximise view", "Shift+Z", "maximise", "The view that the pointer was last in."},
        [&] { return views.maximised(); }, [&] { views.toggle_maximised(); });
    commands.add_view_key(menu, {"Next flat axis", "Tab"}, [&] {
        editor.tools().abort_drag();
        if (std::optional<int>& axis = views.active().projection.axis) axis = (*axis + 1) % 3;
    });
    commands.add(menu, {"Mouse look", "Z", "", "Or hold the right button. W, A, S and D fly; Q and E sink and rise."},
                 [&] { views.scene_view().pilot().toggle_mouse_look(); });
    for (const auto& [way, key] :
         {std::pair{"forward", "W"}, {"back", "S"}, {"right", "D"}, {"left", "A"}, {"up", "E"}, {"down", "Q"}}) {
        views.scene_view().pilot().flight_keys.push_back(commands.add_held_key({QString("Fly ") + way, key}));
    }
    add_camera_commands(commands, menu->addMenu("&Cameras"), editor, views);
}

}  // namespace sconce
