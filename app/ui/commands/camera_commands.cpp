// What the camera of the 3D view does to its picture.

#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <algorithm>
#include <cmath>
#include <filesystem>
#include <optional>

#include "app/editing/picking.h"
#include "app/ui/commands/commands.h"
#include "app/ui/dialogs/dialogs.h"
#include "app/ui/qt_support.h"
#include "app/ui/views/scene_view.h"
#include "app/ui/views/view_grid.h"
#include "entities/base/failure.h"
#include "entities/base/text.h"
#include "entities/edit/entities.h"
#include "io/files/exr_file.h"
#include "io/files/file_names.h"
#include "io/files/image_file.h"
#include "io/files/write_file.h"
#include "viewport/renderer.h"

namespace sconce {
namespace {

void focus_on(Editor& editor, const Pointer& pointer) {
    const std::optional<ObjectIndex::Hit> hit = surface_under(editor.workspace(), pointer);
    editor.edit("Focus", [&](Transaction& edit) {
        if (!hit) throw EditRefused("Click on a surface.");
        const Camera& camera = pointer.view.camera;
        std::optional<ObjectId> controller;
        edit.level().for_each<Entity>([&](ObjectId id, const Entity& entity) {
            if (!controller && same_name(entity.classname(), "env_dof_controller")) controller = id;
        });
        if (!controller)
            controller = add_point_entity(edit, *editor.project().classes().find("env_dof_controller"),
                                          glm::round(camera.position));
        set_key(edit, {*controller}, "focus_distance",
                format_number(std::round(glm::dot(hit->point - camera.position, camera.forward()))));
        editor.workspace().select({*controller});
    });
}

void save_screenshot(Editor& editor, SceneView& view) {
    const std::optional<glm::ivec2> size =
        ask_picture_size(&view, {1920, 1920 * view.height() / std::max(view.width(), 1)});
    if (!size) return;
    const QString chosen = QFileDialog::getSaveFileName(&view, "Save a screenshot", "screenshot.png",
                                                        "Pictures (*.png);;Linear light, before exposure (*.exr)");
    if (chosen.isEmpty()) return;
    std::filesystem::path file = chosen.toStdString();
    const bool linear = extension_of(file) == ".exr";
    if (!linear && extension_of(file) != ".png") file += ".png";
    try {
        write_atomically(file, linear ? encode_exr(view.draw_still_light(*size)) : encode_png(view.draw_still(*size)));
        Q_EMIT editor.message("Saved " + to_qt(file.string()));
    } catch (const std::exception& error) {
        QMessageBox::warning(&view, "The screenshot was not saved", describe_failure(error));
    }
}

}  // namespace

void add_camera_effect_commands(Commands& commands, QMenu* menu, Editor& editor, ViewGrid& views) {
    Look& look = editor.look;
    SceneView& view = views.scene_view();
    add_choices(commands, menu->addMenu("Picture &quality"), look.preset,
                {{"Potato picture"}, {"Low picture"}, {"Medium picture"}, {"High picture"}, {"Insane picture"}});
    QMenu* scales = menu->addMenu("Render &scale");
    for (const float scale : {0.25F, 0.5F, 0.75F, 1.0F, 2.0F})
        commands.add_checked(
            scales, {QString("Draw at %1%").arg(scale * 100)}, [&look, scale] { return look.render_scale == scale; },
            [&look, scale] { look.render_scale = scale; });

    // In the order of Effect.
    QMenu* effects = menu->addMenu("&Effects");
    for (int index = 0; const char* name : {"Drawn shadows", "Water reflection", "Fog", "Godrays", "Bloom", "SSAO",
                                            "Depth of field", "Motion blur", "FXAA", "Film grain", "Dither"}) {
        const auto effect = static_cast<Effect>(index++);
        commands.add_checked(
            effects, {name, "", "", "Shows it in this editor. The level's entities and the quality decide the rest."},
            [&look, effect] { return !look.switched_off.contains(effect); },
            [&look, effect] {
                if (look.switched_off.erase(effect) == 0) look.switched_off.insert(effect);
            });
    }
    menu->addSeparator();
    commands.add_checked(
        menu, {"&Lock exposure", "Shift+F9", "", "Holds it where it is now."},
        [&look] { return look.exposure.has_value(); },
        [&] { look.exposure = look.exposure ? std::nullopt : std::optional(view.stats().exposure); });
    commands.add_toggle(menu, {"Show &histogram", "", "", "And the rule that decides the exposure."}, look.histogram);
    commands.add_toggle(menu, {"Show &timings", "", "", "What each pass costs."}, look.timings);
    menu->addSeparator();
    commands.add(menu, {"Click to &focus", "Shift+F", "", "Sets the distance of depth of field."}, [&] {
        view.pick_once("Click what is to be sharp.", [&editor](const Pointer& pointer) { focus_on(editor, pointer); });
    });
    commands.add(menu, {"Save a screensho&t…", "F12", "camera", "At any size, as PNG or EXR."},
                 [&] { save_screenshot(editor, view); });
}

}  // namespace sconce
