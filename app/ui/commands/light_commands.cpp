// How the level is lit in the editor.

#include "app/ui/commands/commands.h"
#include "app/ui/dialogs/dialogs.h"
#include "app/ui/views/scene_view.h"
#include "app/ui/views/view_grid.h"
#include "entities/base/text.h"
#include "entities/edit/light_conversion.h"

namespace sconce {

void add_light_commands(Commands& commands, QMenu* menu, Editor& editor, ViewGrid& views) {
    for (const auto& [text, quality] : {std::pair{"&Draft bake", BakeQuality::draft},
                                        {"&Normal bake", BakeQuality::normal},
                                        {"&Final bake", BakeQuality::final}}) {
        commands.add_checked(
            menu, {text, "", "", "For the preview and the export."},
            [&editor, own = quality] { return editor.bake_quality() == own; },
            [&editor, own = quality] { editor.set_bake_quality(own); });
    }
    menu->addSeparator();
    commands.add_checked(
        menu, {"&Pause baking", "F9", "pause"}, [&] { return editor.baking_paused(); },
        [&] { editor.pause_baking(!editor.baking_paused()); });
    menu->addSeparator();
    commands.add_toggle(menu, {"&Animate", "", "", "Plays light styles, cookies, water and fog."}, editor.look.flicker);
    commands.add_toggle(menu, {"Turn on dark lights", "", "", "Shows the lights that start dark."},
                        editor.look.dark_lights);
    menu->addSeparator();
    commands.add_edit(menu,
                      {"Switch baked and d&ynamic", "Ctrl+Shift+L", "dynamic",
                       "Turns the selected baked lights into dynamic ones of the same look, and back."},
                      [&](Transaction& edit, const ObjectIds& selected) {
                          convert_lights(edit, selected, editor.project().compiler(), editor.project().classes());
                      });
    commands.add_edit(
        menu,
        {"Move the light to the &view", "Ctrl+Alt+L", "",
         "Puts the selected light where the 3D view is, shining where that looks."},
        [&](Transaction& edit, const ObjectIds&) {
            const std::optional<ObjectId> id = editor.workspace().lone_entity();
            if (!id || !edit.level().find<Entity>(*id)->is_light()) throw EditRefused("Select one light.");
            const Camera& camera = views.scene_view().view().projection.camera;
            edit.modify<Entity>(*id, [&](Entity& light) {
                light.set("origin", format_vector(glm::round(camera.position)));
                if (light_aim(light, edit.level().dialect()) || same_name(light.classname(), "newLight_Spot"))
                    aim_light(light, camera.forward(), edit.level().dialect());
            });
        });
    commands.add(menu, {"Make an &ssbump…", "", "", "A self-shadowed bump map from a height map."},
                 [&] { run_ssbump_dialog(&views, editor); });
}

}  // namespace sconce
