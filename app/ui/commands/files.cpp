#include "app/ui/commands/files.h"

#include <QApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QPointer>
#include <QPushButton>
#include <QSettings>

#include "app/editing/new_level.h"
#include "app/project/resources.h"
#include "app/ui/commands/autosaver.h"
#include "app/ui/commands/content_memory.h"
#include "app/ui/commands/export.h"
#include "app/ui/commands/recovery_bar.h"
#include "app/ui/dialogs/content_dialog.h"
#include "app/ui/dialogs/waiting.h"
#include "app/ui/main_window.h"
#include "app/ui/qt_support.h"
#include "io/files/file_names.h"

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

}  // namespace

std::unique_ptr<Project> new_project(const ContentOptions& content) {
    return std::make_unique<Project>(lit_room(Project(Level(), {}, content).classes()), fs::path(), content);
}

Files::Files(QMainWindow& window, Editor& editor, ContentOptions content)
    : window_(window), editor_(editor), content_(std::move(content)), autosaver_(std::make_unique<Autosaver>(editor)) {}

Files::~Files() = default;

void Files::add_commands(Commands& commands, QMenu* menu) {
    commands.add(menu, {"&New", "Ctrl+N", "new", "A level with one lit room."}, [this] {
        if (may_leave()) attempt(window_, "New level", [&] { editor_.open(new_project(editor_.project().content())); });
    });
    commands.add(menu, {"New e&mpty level", "Ctrl+Alt+N"}, [this] {
        if (may_leave())
            attempt(window_, "New level",
                    [&] { editor_.open(std::make_unique<Project>(Level(), fs::path(), editor_.project().content())); });
    });
    commands.add(menu, {"New &window", "Ctrl+Shift+N"}, [this] {
        attempt(window_, "New window", [&] { open_in_new_window(new_project(editor_.project().content())); });
    });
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
                 [this] {
                     const fs::path file = ask_output("Export the package", "Packages (*.glb)", ".glb");
                     if (!file.empty()) export_package(window_, editor_, file);
                 });
    menu->addSeparator();
    commands.add(menu, {"&Game content…", "", "", "The game folders, archives and FGDs of this level."},
                 [this] { choose_content(); });
    commands.add(menu, {"Re&load assets", "Ctrl+Shift+R", "", "Reads materials, models, tables and instances again."},
                 [this] { editor_.workspace().reload_assets(); });
    menu->addSeparator();
    commands.add(menu, {"&Close window", "Ctrl+F4"}, [this] { window_.close(); });
    commands.add(menu, {"&Quit", "Ctrl+Q"}, QApplication::closeAllWindows);
}

bool Files::may_leave() {
    editor_.tools().abort_drag();
    editor_.workspace().commit();
    remember();
    if (!editor_.project().modified()) return true;
    const auto answer =
        QMessageBox::question(&window_, "Unsaved changes", "Save the changes to this level?",
                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void Files::open(const fs::path& file) {
    const auto read = [&] { return std::make_unique<Project>(file, content_for(file, content_)); };
    if (may_leave() &&
        attempt(window_, "The level cannot be opened", [&] { editor_.open(load_project(&window_, read)); }))
        remember();
}

bool Files::autosave_now() {
    return autosaver_->write_now();
}

void Files::offer_recovery() {
    sconce::offer_recovery(window_, [this](std::unique_ptr<Autosave>& place) {
        const auto recover = [&] { editor_.open(load_project(&window_, [&] { return place->recover(); })); };
        if (may_leave() && attempt(window_, "The work cannot be recovered", recover))
            autosaver_->adopt(std::move(place));
    });
}

void Files::choose_content() {
    editor_.tools().abort_drag();
    editor_.workspace().commit();
    const std::optional<ContentOptions> content = ask_content(&window_, editor_.project().content());
    if (!content || *content == editor_.project().content()) return;
    // Classes and textures may all differ, so the level is opened again as it stands.
    const auto reopen = [&] {
        auto project = std::make_unique<Project>(editor_.project(), *content);
        editor_.open(load_project(&window_, [&] { return std::move(project); }));
    };
    if (attempt(window_, "The content stays as it was", reopen)) remember();
}

void Files::remember() const {
    if (editor_.project().file().empty()) return;
    remember_content(editor_.project().file(), editor_.project().content());
    const QString file = to_qt(whole_path(editor_.project().file()).string());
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
    if (!may_overwrite(file)) return false;
    if (!attempt(window_, "The level was not saved", [&] { editor_.project().save(file); })) return false;
    remember();
    Q_EMIT editor_.changed({});
    Q_EMIT editor_.message("Saved " + to_qt(file.string()));
    if (on_saved) on_saved();
    return true;
}

bool Files::may_overwrite(const fs::path& file) {
    QStringList names;
    for (const fs::path& changed : editor_.project().changed_on_disk(file)) names.push_back(to_qt(changed.string()));
    if (names.isEmpty()) return true;
    QMessageBox box(QMessageBox::Warning, "Changed on disk",
                    "Another program has changed this since Sconce read it:\n\n" + names.join('\n') +
                        "\n\nIf you overwrite it, that version is kept beside it, with .bak added to its name.",
                    QMessageBox::Cancel, &window_);
    const QPushButton* overwrite = box.addButton("&Overwrite", QMessageBox::DestructiveRole);
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    return box.clickedButton() == overwrite;
}

void Files::open_instance() {
    attempt(window_, "The instance cannot be opened", [&] {
        const std::optional<ObjectId> id = editor_.workspace().lone_entity();
        const std::string name(id ? editor_.level().find<Entity>(*id)->value("file") : "");
        const auto instance =
            name.empty() ? nullptr : editor_.project().library().instance(name, editor_.project().file());
        if (!instance) throw std::runtime_error("Select a func_instance whose file exists.");
        ContentOptions content = editor_.project().content();
        if (!editor_.project().file().empty())
            content.folders.push_back(fs::absolute(editor_.project().file()).parent_path());
        open_in_new_window(load_project(&window_, [&] { return std::make_unique<Project>(instance->path, content); }));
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

}  // namespace sconce
