#include "app/ui/commands/files.h"

#include <QApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QPointer>
#include <QProgressBar>
#include <QProgressDialog>
#include <QSettings>
#include <future>

#include "app/editing/new_level.h"
#include "app/project/final_bake.h"
#include "app/project/resources.h"
#include "app/ui/main_window.h"
#include "app/ui/qt_support.h"
#include "entities/edit/objects.h"
#include "entities/edit/organise.h"
#include "io/files/files.h"
#include "io/package/package.h"
#include "io/vmf/vmf_reader.h"
#include "io/vmf/vmf_writer.h"

namespace sconce {
namespace {

namespace fs = std::filesystem;

constexpr int most_recent_files = 10;

bool is_built_in(const fs::path& file) {
    std::error_code ignored;
    return fs::equivalent(fs::absolute(file, ignored).parent_path(), sample_level().parent_path(), ignored);
}

/// Of the most recent level that is the user's own, or else their home.
fs::path last_folder() {
    for (const QString& file : QSettings().value("recent").toStringList()) {
        if (!is_built_in(file.toStdString())) return fs::path(file.toStdString()).parent_path();
    }
    return QDir::homePath().toStdString();
}

/// Runs `work` on another thread behind a dialog that can stop it.
void with_progress(QWidget& parent, const QString& title, const std::function<void(const Job&)>& work) {
    QProgressDialog dialog(title, "Cancel", 0, 100, &parent);
    dialog.setWindowTitle(title);
    dialog.setAutoReset(false);
    dialog.setMinimumWidth(320);
    std::stop_source stop;
    std::atomic<int> shown = -1;
    const auto progress = [&](std::string_view stage, float done) {
        const auto percent = static_cast<int>(done * 100);
        if (shown.exchange(percent) == percent) return;
        QMetaObject::invokeMethod(&dialog, [&dialog, percent, text = to_qt(stage)] {
            dialog.setLabelText(text);
            dialog.findChild<QProgressBar*>()->setValue(percent);
        });
    };
    std::future<void> outcome = std::async(std::launch::async, [&] {
        const auto close =
            qScopeGuard([&] { QMetaObject::invokeMethod(&dialog, &QDialog::accept, Qt::QueuedConnection); });
        work({stop.get_token(), progress});
    });
    dialog.exec();
    stop.request_stop();
    outcome.get();
}

}  // namespace

std::unique_ptr<Project> new_project(const ContentOptions& content) {
    return std::make_unique<Project>(lit_room(Project(Level(), {}, content).classes()), fs::path(), content);
}

void Files::add_commands(Commands& commands, QMenu* menu) {
    commands.add(menu, {"&New", "Ctrl+N", "new", "A level with one lit room."}, [this] {
        if (may_leave()) attempt("New level", [&] { editor_.open(new_project(content_)); });
    });
    commands.add(menu, {"New e&mpty level", "Ctrl+Alt+N"}, [this] {
        if (may_leave())
            attempt("New level", [&] { editor_.open(std::make_unique<Project>(Level(), fs::path(), content_)); });
    });
    commands.add(menu, {"New &window", "Ctrl+Shift+N"},
                 [this] { attempt("New window", [&] { open_in_new_window(new_project(content_)); }); });
    commands.add(menu, {"&Open…", "Ctrl+O", "open"}, [this] {
        const QString start = QSettings().value("recent").toStringList().value(0);
        const QString file = QFileDialog::getOpenFileName(&window_, "Open a level", QFileInfo(start).path(),
                                                          "Levels (*.vmf *.map *.VMF *.MAP);;All files (*)");
        if (!file.isEmpty()) open(file.toStdString());
    });
    QMenu* recent = menu->addMenu("Open &recent");
    QObject::connect(menu, &QMenu::aboutToShow, recent, [this, recent] {
        recent->clear();
        for (const QString& file : QSettings().value("recent").toStringList()) {
            recent->addAction(QString(file).replace("&", "&&"), recent, [this, file] { open(file.toStdString()); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    commands.add(menu, {"Open the sam&ple"}, [this] { open(sample_level()); });
    commands.add(
        menu, {"Open &instance", "Ctrl+Alt+I", "", "Edits the selected func_instance's file in a window of its own."},
        [this] { open_instance(); });
    menu->addSeparator();
    commands.add(menu, {"&Save", "Ctrl+S", "save"}, [this] { save(); });
    commands.add(menu, {"Save &as…", "Ctrl+Shift+S"}, [this] { save_as(); });
    commands.add(menu, {"&Export…", "F10", "export", "Bakes from scratch and writes the .glb that the runtime loads."},
                 [this] { export_package(); });
    menu->addSeparator();
    commands.add(menu, {"Re&load assets", "Ctrl+Shift+R", "", "Reads materials, models, tables and instances again."},
                 [this] { editor_.workspace().reload_assets(); });
    menu->addSeparator();
    commands.add(menu, {"&Close window", "Ctrl+F4"}, [this] { window_.close(); });
    commands.add(menu, {"&Quit", "Ctrl+Q"}, QApplication::closeAllWindows);
}

bool Files::may_leave() {
    editor_.tools().abort_drag();
    editor_.workspace().commit();
    if (!editor_.project().document().modified()) return true;
    const auto answer =
        QMessageBox::question(&window_, "Unsaved changes", "Save the changes to this level?",
                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void Files::open(const fs::path& file) {
    if (may_leave() &&
        attempt("The level cannot be opened", [&] { editor_.open(std::make_unique<Project>(file, content_)); }))
        remember();
}

void Files::remember() const {
    if (editor_.project().file().empty()) return;
    const QString file = to_qt(fs::absolute(editor_.project().file()).lexically_normal().string());
    QStringList recent = QSettings().value("recent").toStringList();
    recent.removeAll(file);
    recent.prepend(file);
    QSettings().setValue("recent", recent.mid(0, most_recent_files));
}

bool Files::save() {
    const fs::path file = editor_.project().file();
    return extension_of(file) == ".vmf" && !is_built_in(file) ? save_to(file) : save_as();
}

bool Files::save_as() {
    const fs::path file = ask_output("Save the level", "Levels (*.vmf)", ".vmf");
    return !file.empty() && save_to(file);
}

bool Files::save_to(const fs::path& file) {
    if (QWidget* field = QApplication::focusWidget()) {  // What is being typed counts.
        field->clearFocus();
        field->setFocus();
    }
    editor_.tools().abort_drag();
    editor_.workspace().commit();
    if (!attempt("The level was not saved", [&] { editor_.project().save(file); })) return false;
    remember();
    Q_EMIT editor_.changed({});
    Q_EMIT editor_.message("Saved " + to_qt(file.string()));
    if (on_saved) on_saved();
    return true;
}

void Files::export_package() {
    const fs::path file = ask_output("Export the package", "Packages (*.glb)", ".glb");
    if (file.empty()) return;
    const Project& open = editor_.project();
    // From the text that saving would write, so that the bytes equal those of `sconce export`.
    const auto write = [&, text = format_vmf(open.level()),
                        drafts = editor_.project().library().drafts](const Job& job) {
        Warnings ignored;
        Project fresh(parse_vmf(text, open.file(), ignored), open.file(), open.content());
        Transaction edit = fresh.document().begin("");
        for (const auto& [name, draft] : drafts) set_draft(edit, name, draft);
        edit.commit();
        bake_project(fresh, {editor_.bake_quality()}, job);
        write_atomically(file, encode_package(fresh.scene()));
    };
    try {
        if (!attempt("The package was not written", [&] { with_progress(window_, "Exporting", write); })) return;
        const bool hiding = std::ranges::any_of(all_objects(open.level()), [&](ObjectId id) {
            return !open.level().is_shown(id) && !open.level().find<Group>(id);
        });
        Q_EMIT editor_.message("Exported " + to_qt(file.string()) + (hiding ? ", without the hidden objects" : ""));
    } catch (const Interrupted&) {
        Q_EMIT editor_.message("The export was cancelled");
    }
}

void Files::open_instance() {
    attempt("The instance cannot be opened", [&] {
        const std::optional<ObjectId> id = editor_.workspace().lone_entity();
        const std::string name(id ? editor_.level().find<Entity>(*id)->value("file") : "");
        const auto instance =
            name.empty() ? nullptr : editor_.project().library().instance(name, editor_.project().file());
        if (!instance) throw std::runtime_error("Select a func_instance whose file exists.");
        ContentOptions content = editor_.project().content();
        if (!editor_.project().file().empty())
            content.folders.push_back(fs::absolute(editor_.project().file()).parent_path());
        open_in_new_window(std::make_unique<Project>(instance->path, content));
    });
}

void Files::open_in_new_window(std::unique_ptr<Project> project) {
    const bool is_instance = !project->file().empty();
    MainWindow* other = MainWindow::open_window(std::move(project), content_);
    other->files().on_saved = [is_instance, editor = QPointer(&editor_)] {
        if (is_instance && editor) editor->workspace().reload_assets();
    };
}

fs::path Files::ask_output(const QString& title, const QString& filter, const std::string& extension) {
    fs::path suggestion = editor_.project().file();
    if (suggestion.empty() || is_built_in(suggestion))
        suggestion = last_folder() / (suggestion.empty() ? "untitled" : suggestion.filename());
    QFileDialog dialog(&window_, title, to_qt(suggestion.replace_extension(extension).string()), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(to_qt(extension));
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0).toStdString() : "";
}

bool Files::attempt(const QString& title, const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const std::exception& error) {
        QMessageBox::warning(&window_, title, error.what());
        return false;
    }
}

}  // namespace sconce
