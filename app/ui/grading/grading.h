#pragma once

#include <QMenu>
#include <QWidget>
#include <functional>

#include "app/ui/commands/commands.h"

class QDockWidget;
class QMainWindow;

namespace sconce {

class GradeSession;
class SceneView;

/// Makes a dock, and a command that shows it.
using DockMaker = std::function<QDockWidget*(const Commands::Spec&, QWidget*, Qt::DockWidgetArea)>;
/// Fills the Colour menu, and adds the docks of the grading workspace.
void add_grading(QMainWindow& window, Commands& commands, QMenu* menu, Editor& editor, ViewGrid& views,
                 const DockMaker& add_dock);

/// The command that splits the view into before and after.
void add_wipe(Commands& commands, QMenu* menu, SceneView& view);

// The contents of those docks.
QWidget* new_grade_panel(GradeSession& session, const Commands& commands);
QWidget* new_scopes_panel(GradeSession& session);
QWidget* new_gallery(GradeSession& session, const Commands& commands);
QWidget* new_weights_panel(GradeSession& session);
QWidget* new_reference_panel(GradeSession& session);

}  // namespace sconce
