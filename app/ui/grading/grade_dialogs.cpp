#include "app/ui/grading/grade_dialogs.h"

#include <fmt/format.h>

#include <QDialog>
#include <QFileDialog>
#include <QInputDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QString>
#include <QStringList>
#include <QWidget>
#include <algorithm>
#include <array>
#include <filesystem>

#include "app/editing/grade_edits.h"
#include "app/ui/qt_support.h"
#include "app/ui/views/scene_view.h"
#include "entities/base/text.h"
#include "io/files/file_names.h"
#include "io/files/write_file.h"
#include "io/grade/grade_file.h"
#include "io/grade/lut_picture.h"

namespace sconce {

namespace {

namespace fs = std::filesystem;

struct ExportChoice {
    const char* filter;
    const char* extension;
    LutExport options;
};

QString level_folder(const Editor& editor) {
    return to_qt(editor.project().file().parent_path().string());
}

std::optional<std::size_t> ask_reading(QWidget* parent, const GradeFile& file) {
    if (file.likely == 1) return 0;
    QStringList names;
    for (const GradeReading& reading : file.readings)
        names << QString("%1. %2").arg(names.size() + 1).arg(to_qt(reading.name));
    const bool picture = std::ranges::count(picture_extensions(), extension_of(file.path)) > 0;
    const char* question =
        !picture ? "The file holds several presets. Which one?"
        : file.likely == 0
            ? "The picture does not look like a table. Read it anyway as:"
            : "The picture fits several layouts. Those that end in -up have green rising upwards, as in Unity.";
    bool answered = false;
    const QString chosen =
        QInputDialog::getItem(parent, to_qt(file.path.filename().string()), question, names, 0, false, &answered);
    return answered ? std::optional<std::size_t>(names.indexOf(chosen)) : std::nullopt;
}

}  // namespace

QString grade_file_filter() {
    return to_qt(fmt::format("Grades, tables and curves (*{});;All files (*)", fmt::join(grade_extensions(), " *")));
}

std::optional<ImportedGrade> ask_grade_file(QWidget* parent, Editor& editor) {
    QFileDialog dialog(parent, "Choose a grade, a table or curves", level_folder(editor), grade_file_filter());
    dialog.setOption(QFileDialog::HideNameFilterDetails);
    dialog.setFileMode(QFileDialog::ExistingFile);
    if (dialog.exec() != QDialog::Accepted) return std::nullopt;
    const fs::path path = dialog.selectedFiles().value(0).toStdString();
    try {
        const GradeFile file = read_grade_file(path, editor.project().warnings());
        const std::optional<std::size_t> reading = ask_reading(parent, file);
        if (!reading) return std::nullopt;
        return ImportedGrade{editor.project().library().roots().name_of(path), file.readings[*reading].grade};
    } catch (const InputError& error) {
        QMessageBox::warning(parent, "The file was not read", error.what());
        return std::nullopt;
    }
}

void run_new_grade(QWidget* parent, GradeSession& session) {
    bool answered = false;
    const QString stem = QInputDialog::getText(parent, "New grade", "Name", QLineEdit::Normal, "look", &answered);
    if (answered) session.create("New grade", stem.toStdString(), new_grade());
}

void run_rename(QWidget* parent, GradeSession& session) {
    const std::string old = session.name();
    const QString before = to_qt(fs::path(old).stem().string());
    const QString stem = QInputDialog::getText(parent, "Rename the grade", "Name", QLineEdit::Normal, before);
    if (stem.isEmpty() || stem == before) return;
    session.create("Rename grade", stem.toStdString(), session.grade(), old,
                   [&](Transaction& edit, const std::string& name) {
                       replace_grade(edit, old, name);
                       edit.modify<LevelSettings>(
                           ObjectId::settings, [&](LevelSettings& settings) { settings.drafts.erase(asset_key(old)); });
                   });
}

void run_import(QWidget* parent, GradeSession& session) {
    std::optional<ImportedGrade> imported = ask_grade_file(parent, session.editor());
    if (!imported) return;
    if (!session.editable())
        return session.create("Import a grade", fs::path(imported->name).stem().string(), imported->grade,
                              imported->name);
    move_grade(imported->grade, imported->name, session.name());
    session.add_layers("Import layers", imported->grade.layers);
}

void run_export(QWidget* parent, const GradeSession& session) {
    const std::array<ExportChoice, 8> choices{{{"Cube", ".cube"},
                                               {"Autodesk", ".3dl"},
                                               {"Common LUT Format", ".clf"},
                                               {"Source", ".raw"},
                                               {"Hald image, 64³", ".png", {64, "hald"}},
                                               {"Strip, 32³", ".png", {32, "strip"}},
                                               {"Strip for Unreal, 16³", ".png", {16, "strip"}},
                                               {"Strip for Unity, 32³", ".png", {32, "strip-up"}}}};
    QStringList filters;
    for (const ExportChoice& choice : choices) filters << QString("%1 (*%2)").arg(choice.filter, choice.extension);
    QString filter;
    const fs::path suggestion = session.editor().project().file().parent_path() / fs::path(session.name()).stem();
    fs::path file = QFileDialog::getSaveFileName(parent, "Export the grade", to_qt(suggestion.string()),
                                                 filters.join(";;"), &filter)
                        .toStdString();
    if (file.empty()) return;
    const ExportChoice& choice = choices[std::max<qsizetype>(filters.indexOf(filter), 0)];
    if (std::ranges::count(lut_export_extensions(), extension_of(file)) == 0) {
        file += choice.extension;
        if (fs::exists(file) && QMessageBox::question(parent, "Export the grade",
                                                      "Replace " + to_qt(file.string()) + "?") != QMessageBox::Yes)
            return;
    }
    try {
        write_atomically(file, export_lut(session.grade(), file,
                                          extension_of(file) == choice.extension ? choice.options : LutExport()));
        Q_EMIT session.editor().message("Saved " + to_qt(file.string()));
    } catch (const std::runtime_error& error) {
        QMessageBox::warning(parent, "The grade was not exported", error.what());
    }
}

void run_strip_screenshot(QWidget* parent, const GradeSession& session) {
    constexpr int width = 1600;
    QFileDialog dialog(parent, "Save a screenshot to grade elsewhere", level_folder(session.editor()),
                       "Pictures (*.png)");
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("png");
    dialog.selectFile("ungraded.png");
    if (dialog.exec() != QDialog::Accepted) return;
    const QString file = dialog.selectedFiles().value(0);
    SceneView& view = session.view();
    try {
        const Image shot = view.draw_still({width, width * view.height() / view.width()},
                                           [](FrameState& state) { state.grades.clear(); });
        write_atomically(file.toStdString(), encode_picture(with_neutral_strip(shot), ".png"));
        Q_EMIT session.editor().message("Saved " + file + ". Grade it anywhere, keep its size, and import it.");
    } catch (const std::runtime_error& error) {
        QMessageBox::warning(parent, "The screenshot was not saved", error.what());
    }
}

}  // namespace sconce
