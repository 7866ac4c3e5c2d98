#pragma once

#include <QWidget>

#include "app/ui/editor.h"

// Modal dialogs. Those that ask give nothing when they are cancelled.

namespace sconce {

class Commands;

struct NumericTransform {
    glm::dvec3 offset;
    glm::dmat3 linear;
};
std::optional<NumericTransform> ask_transform(QWidget* parent);

/// Each copy is moved and turned once more than the one before.
struct PasteSeries {
    int copies;
    glm::dvec3 offset;
    glm::dvec3 angles;
};
std::optional<PasteSeries> ask_paste_series(QWidget* parent);

std::optional<double> ask_wall_thickness(QWidget* parent, double suggestion);
std::optional<glm::ivec2> ask_picture_size(QWidget* parent, const glm::ivec2& suggestion);
std::optional<ModelChoice> ask_model(QWidget* parent, Editor& editor, const ModelChoice& current);

void run_replace_material(QWidget* parent, Editor& editor);
void run_ssbump_dialog(QWidget* parent, Editor& editor);
/// Finds any command by typing, and runs it.
void run_command_palette(QWidget* parent, const Commands& commands);
void run_key_bindings(QWidget* parent, Commands& commands);

}  // namespace sconce
