#pragma once

#include <QWidget>
#include <functional>

namespace sconce {

/// What the editing keys do while a panel has the focus. Those that are left empty do nothing there.
struct PanelKeys {
    using Work = std::function<void()>;

    Work copy;
    Work paste;
    Work clone;
    Work remove;
    Work select_all;
    /// Its rows are the level's objects, so the keys that are left empty do what they do in a view.
    bool lists_objects = false;
};

/// For `widget` and all that is in it.
void set_panel_keys(QWidget& widget, PanelKeys keys);
/// Those of the nearest widget round `focus` that has any. A list that has none can still copy its current row.
PanelKeys panel_keys_of(QWidget& focus);

}  // namespace sconce
