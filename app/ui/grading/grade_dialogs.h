#pragma once

#include <QWidget>
#include <optional>
#include <string>

#include "app/ui/grading/grade_session.h"

namespace sconce {

/// For a file dialog.
QString grade_file_filter();

// Modal dialogs. They report their own failures, and those that ask give nothing when they are cancelled.

struct ImportedGrade {
    std::string name;  ///< Of the file, as the level would name it. Its tables are named from there.
    Grade grade;
};
/// Asks for a file, and for a layout or a preset where the file leaves that open.
std::optional<ImportedGrade> ask_grade_file(QWidget* parent, Editor& editor);

void run_new_grade(QWidget* parent, GradeSession& session);
/// The level's entities follow. A file that the grade had before the level was opened stays, for other levels.
void run_rename(QWidget* parent, GradeSession& session);
/// Adds a file's layers to the open grade, or makes a grade of them if none can be edited.
void run_import(QWidget* parent, GradeSession& session);
void run_export(QWidget* parent, const GradeSession& session);
/// Saves the view without its grades, and with a neutral strip.
void run_strip_screenshot(QWidget* parent, const GradeSession& session);

}  // namespace sconce
