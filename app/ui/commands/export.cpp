#include "app/ui/commands/export.h"

#include "app/project/final_bake.h"
#include "app/ui/dialogs/waiting.h"
#include "app/ui/qt_support.h"
#include "entities/edit/objects.h"
#include "entities/edit/organise.h"
#include "io/files/write_file.h"
#include "io/package/package.h"
#include "io/vmf/vmf_reader.h"
#include "io/vmf/vmf_writer.h"

namespace sconce {

void export_package(QWidget& window, Editor& editor, const std::filesystem::path& file) {
    const Project& open = editor.project();
    // From the text that saving would write, so that the bytes equal those of `sconce export`.
    const auto write = [&, text = format_vmf(open.level()), drafts = open.unsaved_drafts(),
                        content = open.content()](const Job& job) {
        Warnings ignored;
        Project fresh(parse_vmf(text, open.file(), ignored), open.file(), content);
        Transaction edit = fresh.document().begin("");
        for (const auto& [name, draft] : drafts) set_draft(edit, name, draft);
        edit.commit();
        bake_project(fresh, {editor.bake_quality()}, job);
        write_atomically(file, encode_package(fresh.scene()));
    };
    try {
        if (!attempt(window, "The package was not written", [&] { with_progress(window, "Exporting", write); })) return;
        const bool hiding = std::ranges::any_of(all_objects(open.level()), [&](ObjectId id) {
            return !open.level().is_shown(id) && !open.level().find<Group>(id);
        });
        Q_EMIT editor.message("Exported " + to_qt(file.string()) + (hiding ? ", without the hidden objects" : ""));
    } catch (const Interrupted&) {
        Q_EMIT editor.message("The export was cancelled");
    }
}

}  // namespace sconce
