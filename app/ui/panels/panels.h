#pragma once

#include <QWidget>

#include "app/ui/editor.h"

// The contents of the docks. Each follows the editor by itself.

namespace sconce {

class Commands;

QWidget* new_inspector(Editor& editor, const Commands& commands);
QWidget* new_outliner(Editor& editor);
QWidget* new_visgroups_panel(Editor& editor);
QWidget* new_light_mixer(Editor& editor);
QWidget* new_shading_panel(Editor& editor);
QWidget* new_history_panel(Editor& editor);
QWidget* new_logic_panel(Editor& editor);
QWidget* new_material_browser(Editor& editor, const Commands& commands);
/// `on_count` is told how many problems there are, or nothing while that is not known.
QWidget* new_problems_panel(Editor& editor, const std::function<void(std::optional<int>)>& on_count);
/// The options of whichever tool is in use.
QWidget* new_tool_panel(Editor& editor);

// Pages of the tool panel.
QWidget* new_entity_palette(Editor& editor);
QWidget* new_face_panel(Editor& editor);

/// Calls `refresh` soon after the level or the selection changes, but not during a drag.
void after_each_step(Editor& editor, QWidget* owner, const std::function<void()>& refresh, int milliseconds = 0);

/// Puts `content` where it can scroll up and down.
QWidget* scrolling(QWidget* content);

}  // namespace sconce
