#pragma once

#include <QMainWindow>

namespace sconce {

class Commands;
class Editor;
class ViewGrid;

/// Sets the rules of input for every dock of `window`, for as long as that lives:
/// - A panel is up to date before it gets a click or a key, however long frames take.
/// - The keys of Cut, Copy, Paste, Delete and their kin act on the panel that has the focus: see `PanelKeys`. Chosen
///   from a menu, those commands always act on the level.
/// - Typing into a table's cell edits it, and starts no command.
/// - Enter and Esc in a field give the keys back to the view. Esc drops what was typed.
void route_panel_input(QMainWindow& window, const Commands& commands, Editor& editor, ViewGrid& views);

}  // namespace sconce
