#pragma once

#include <QAction>
#include <QMenu>

#include "app/ui/editor.h"

namespace sconce {

class ViewGrid;

/// Every action of a window, for its menus, its command palette and the dialog that rebinds keys.
class Commands {
public:
    struct Spec {
        QString text;  ///< Also names the command in the settings, so it is unique.
        QString keys;  ///< The default; several are parted by "; ".
        std::string_view icon;
        QString tip;
    };

    /// `views` is where keys such as Enter and the arrows count; elsewhere they belong to the panels.
    Commands(QWidget& window, QWidget& views, Editor& editor) : window_(window), views_(views), editor_(editor) {}

    QAction* add(QMenu* menu, const Spec& spec, const std::function<void()>& work);
    QAction* add_view_key(QMenu* menu, const Spec& spec, const std::function<void()>& work);
    /// A key that counts for as long as it is held. Whoever wants it reads it from the action, which never triggers.
    QAction* add_held_key(const Spec& spec);
    /// One step of the history, named as the command is.
    QAction* add_edit(QMenu* menu, const Spec& spec,
                      const std::function<void(Transaction&, const ObjectIds& selected)>& change);
    /// Ticked whenever `is_on` holds.
    QAction* add_checked(QMenu* menu, const Spec& spec, const std::function<bool()>& is_on,
                         const std::function<void()>& work);
    /// `flag` is one of the editor's settings.
    QAction* add_toggle(QMenu* menu, const Spec& spec, bool& flag);

    const QList<QAction*>& all() const { return actions_; }
    /// By its text, without `&` and `…`. It must exist.
    QAction* find(const QString& name) const;

    /// Remembers the choice. A command that had those keys loses them.
    void rebind(QAction* action, const QKeySequence& keys);
    void restore_default_keys();

private:
    void adopt(QAction* action, const Spec& spec);
    static void show_keys(QAction* action, const QString& keys);

    QWidget& window_;
    QWidget& views_;
    Editor& editor_;
    QList<QAction*> actions_;
    QHash<QAction*, QString> default_keys_;
};

/// One command for each value of an enumeration, in order.
template <typename Enum>
void add_choices(Commands& commands, QMenu* menu, Enum& value, std::initializer_list<Commands::Spec> specs,
                 Enum first = {}) {
    for (auto index = static_cast<int>(first); const Commands::Spec& spec : specs) {
        const auto own = static_cast<Enum>(index++);
        commands.add_checked(menu, spec, [&value, own] { return value == own; }, [&value, own] { value = own; });
    }
}

// The menus.
void add_edit_commands(Commands& commands, QMenu* menu, Editor& editor, ViewGrid& views);
void add_tool_commands(Commands& commands, QMenu* menu, Editor& editor, ViewGrid& views);
void add_object_commands(Commands& commands, QMenu* menu, Editor& editor, ViewGrid& views);
void add_view_commands(Commands& commands, QMenu* menu, Editor& editor, ViewGrid& views);
void add_light_commands(Commands& commands, QMenu* menu, Editor& editor, ViewGrid& views);
void add_camera_effect_commands(Commands& commands, QMenu* menu, Editor& editor, ViewGrid& views);
void add_play_commands(Commands& commands, QMenu* menu, Editor& editor, ViewGrid& views);

}  // namespace sconce
