#include <QCoreApplication>
#include <QDir>
#include <QMenu>
#include <QProcess>
#include <QStandardPaths>
#include <QString>

#include "app/ui/commands/commands.h"
#include "app/ui/qt_support.h"
#include "app/ui/views/scene_view.h"
#include "app/ui/views/view_grid.h"
#include "entities/base/failure.h"
#include "io/files/write_file.h"
#include "io/package/package.h"

namespace sconce {

namespace {

/// With the light as the viewport has it, so that nothing has to be waited for.
void play(Editor& editor) {
    const QString player = QDir(QCoreApplication::applicationDirPath()).filePath("sconce-player");
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/sconce");
    const QString package = folder.filePath("played.glb");
    try {
        folder.mkpath(".");
        write_atomically(package.toStdString(), encode_package(editor.project().scene()));
        if (!QProcess::startDetached(player, {package}))
            throw std::runtime_error(player.toStdString() + " cannot be started");
        Q_EMIT editor.message(editor.baker().status().settled ? "Playing"
                                                              : "Playing, with a bake that is not finished");
    } catch (const std::exception& error) {
        Q_EMIT editor.message(describe_failure(error), true);
    }
}

}  // namespace

void add_play_commands(Commands& commands, QMenu* menu, Editor& editor, ViewGrid& views) {
    const auto walking = [&] { return editor.walk() != nullptr; };
    commands.add_checked(
        menu, {"&Walk", "F4", "player", "Drops you into the level, with its logic running. Esc returns."}, walking,
        [&, walking] {
            walking() ? editor.stop_walk() : editor.start_walk(views.scene_view().view().projection.camera.position);
        });
    commands.add(menu,
                 {"Export and &play", "Shift+F10", "", "Opens the level in sconce-player, from the player start."},
                 [&] { play(editor); });
}

}  // namespace sconce
