// History, clipboard and selection.

#include <QApplication>
#include <QClipboard>

#include "app/editing/picking.h"
#include "app/ui/commands/commands.h"
#include "app/ui/dialogs/dialogs.h"
#include "app/ui/qt_support.h"
#include "app/ui/views/view_grid.h"
#include "entities/edit/objects.h"
#include "entities/geometry/angles.h"
#include "io/vmf/vmf_reader.h"
#include "io/vmf/vmf_writer.h"

namespace sconce {
namespace {

void add_history_commands(Commands& commands, QMenu* menu, Editor& editor) {
    const auto travel = [&editor](int steps) {
        if (editor.tools().dragging()) return editor.tools().abort_drag();
        editor.workspace().commit();
        const std::size_t position = editor.project().document().position();
        if (position > 0 || steps > 0) editor.workspace().travel_to(position + steps);
    };
    QAction* undo = commands.add(menu, {"&Undo", "Ctrl+Z", "undo"}, [travel] { travel(-1); });
    QAction* redo = commands.add(menu, {"&Redo", "Ctrl+Y; Ctrl+Shift+Z", "redo"}, [travel] { travel(1); });
    const auto refresh = [=, &editor] {
        const Document& document = editor.project().document();
        if (document.editing()) return;
        undo->setEnabled(document.can_undo());
        redo->setEnabled(document.can_redo());
        undo->setText("&Undo " + (document.can_undo() ? to_qt(document.history()[document.position() - 1].name) : ""));
        redo->setText("&Redo " + (document.can_redo() ? to_qt(document.history()[document.position()].name) : ""));
    };
    QObject::connect(&editor, &Editor::changed, undo, refresh);
    refresh();
}

void copy_selection(const Editor& editor) {
    const ObjectIds& selected = editor.workspace().selected();
    if (!selected.empty())
        QApplication::clipboard()->setText(to_qt(format_vmf(extract_objects(editor.level(), selected))));
}

/// Throws EditRefused.
Level clipboard_level() {
    try {
        Warnings ignored;
        std::string text = QApplication::clipboard()->text().toStdString();
        text += "\nworld\n{\n}\n";  // Bare entity blocks will do too. A second world holds nothing.
        Level level = parse_vmf(text, "the clipboard", ignored);
        for (const ObjectId id : all_objects(level)) {
            if (level.find<Entity>(id) != nullptr && level.find<Entity>(id)->keys.empty()) level.put(id, nullptr);
        }
        if (!all_objects(level).empty()) return level;
    } catch (const InputError& error) {
        throw EditRefused(std::string("The clipboard does not hold VMF text: ") + error.what());
    }
    throw EditRefused("The clipboard holds no brushes or entities.");
}

Bounds extent_of(const Level& level) {
    Bounds bounds;
    level.for_each<Solid>([&](ObjectId, const Solid& solid) { bounds.add(solid.polyhedron().bounds); });
    level.for_each<Entity>([&](ObjectId id, const Entity& entity) {
        if (id != ObjectId::world && level.solids_of(id).empty())
            bounds.add(Bounds{entity.origin(), entity.origin()}.grown(8));
    });
    return bounds.empty() ? Bounds{glm::dvec3(0), glm::dvec3(0)} : bounds;
}

/// Under the pointer if it is over a view, else in the middle of the last one. In 3D it rests against the surface.
glm::dvec3 paste_offset(const Workspace& workspace, const LevelView& view, const Bounds& box) {
    const QPoint cursor = view.widget().mapFromGlobal(QCursor::pos());
    const Pointer pointer{view.projection,
                          view.widget().rect().contains(cursor) ? from_qt(cursor) : view.projection.size / 2.0};
    if (pointer.view.flat())
        return workspace.settings.grid.snap(pointer.view.point_at(pointer.pixel, box.center()) - box.center());
    const ObjectIndex::Hit footing = footing_under(workspace, pointer);
    const glm::dvec3 resting = glm::round(footing.normal) * box.size() / 2.0;
    return snapped_on_surface({.point = footing.point + resting - box.center(), .normal = footing.normal},
                              workspace.settings.grid, false);
}

void paste_special(Editor& editor, QWidget* parent) {
    const std::optional<PasteSeries> series = ask_paste_series(parent);
    if (!series) return;
    editor.edit("Paste special", [&](Transaction& edit) {
        const Level source = clipboard_level();
        ObjectIds pasted;
        for (int copy = 1; copy <= series->copies; ++copy) {
            ObjectIds added = copy_objects(edit, source, all_objects(source), editor.project().classes());
            const glm::dmat4 turn =
                about(extent_of(source).center(), rotation_from_angles(series->angles * static_cast<double>(copy)));
            transform_objects(edit, added, translation(series->offset * static_cast<double>(copy)) * turn,
                              editor.settings.lock, editor.project().classes());
            pasted.merge(added);
        }
        editor.workspace().select(pasted);
    });
}

}  // namespace

void add_edit_commands(Commands& commands, QMenu* menu, Editor& editor, ViewGrid& views) {
    add_history_commands(commands, menu, editor);
    menu->addSeparator();
    commands.add_edit(menu, {"Cu&t", "Ctrl+X"}, [&](Transaction& edit, const ObjectIds& selected) {
        copy_selection(editor);
        erase_objects(edit, selected);
    });
    commands.add(menu, {"&Copy", "Ctrl+C", "", "Copies the selection as VMF text."}, [&] { copy_selection(editor); });
    commands.add_edit(
        menu, {"&Paste", "Ctrl+V", "", "Pastes under the pointer."}, [&](Transaction& edit, const ObjectIds&) {
            const Level source = clipboard_level();
            const ObjectIds added = copy_objects(edit, source, all_objects(source), editor.project().classes());
            transform_objects(edit, added,
                              translation(paste_offset(editor.workspace(), views.active(), extent_of(source))),
                              editor.settings.lock, editor.project().classes());
            editor.workspace().select(added);
        });
    commands.add(menu, {"Paste &special…", "Ctrl+Shift+V", "", "Pastes in place, or a row of copies."},
                 [&] { paste_special(editor, &views); });
    commands.add_edit(menu, {"C&lone", "Ctrl+D"}, [&](Transaction& edit, const ObjectIds& selected) {
        const ObjectIds added = copy_objects(edit, edit.level(), selected, editor.project().classes());
        transform_objects(edit, added, translation(glm::dvec3(1, 1, 0) * editor.settings.grid.size),
                          editor.settings.lock, editor.project().classes());
        editor.workspace().select(added);
    });
    commands.add_edit(menu, {"&Delete", "Del; Backspace"}, erase_objects);
    menu->addSeparator();
    commands.add(menu, {"Select &all", "Ctrl+A"}, [&] { editor.workspace().select(all_objects(editor.level())); });
    commands.add(menu, {"Select &none", "Shift+Q"}, [&] { editor.workspace().select({}); });
    commands.add(menu, {"&Invert selection", "Ctrl+Shift+I"}, [&] {
        ObjectIds others = all_objects(editor.level());
        for (const ObjectId id : editor.workspace().selected()) others.erase(id);
        editor.workspace().select(others);
    });
    commands.add_view_key(
        menu, {"Select &behind", "PgDown", "", "Takes the next object under the pointer, as Alt+click does."}, [&] {
            const LevelView& view = views.active();
            editor.tools().tool().click(
                {.view = view.projection, .pixel = from_qt(view.widget().mapFromGlobal(QCursor::pos())), .alt = true});
        });
    commands.add_toggle(
        menu, {"Ignore &groups", "Ctrl+W", "ignore_groups", "A click takes one brush, not its group or entity."},
        editor.settings.ignore_groups);
}

}  // namespace sconce
