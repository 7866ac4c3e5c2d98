#include "app/ui/commands/commands.h"

#include <QSettings>

#include "app/ui/qt_support.h"

namespace sconce {

QAction* Commands::add(QMenu* menu, const Spec& spec, const std::function<void()>& work) {
    auto* action = new QAction(&window_);
    adopt(action, spec);
    QObject::connect(action, &QAction::triggered, &window_, [this, work] {
        work();
        Q_EMIT editor_.tools_changed();
    });
    if (menu != nullptr) menu->addAction(action);
    return action;
}

QAction* Commands::add_view_key(QMenu* menu, const Spec& spec, const std::function<void()>& work) {
    QAction* action = add(menu, spec, work);
    window_.removeAction(action);
    views_.addAction(action);
    // Qt lets the keys of a menu's action count in the whole window, unless their context says otherwise.
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    return action;
}

QAction* Commands::add_held_key(const Spec& spec) {
    auto* action = new QAction(&window_);
    adopt(action, spec);
    window_.removeAction(action);
    return action;
}

QAction* Commands::add_edit(QMenu* menu, const Spec& spec,
                            const std::function<void(Transaction&, const ObjectIds&)>& change) {
    return add(menu, spec, [this, change, name = QString(spec.text).remove('&').toStdString()] {
        editor_.edit(name, [&](Transaction& edit) { change(edit, ObjectIds(editor_.workspace().selected())); });
    });
}

QAction* Commands::add_checked(QMenu* menu, const Spec& spec, const std::function<bool()>& is_on,
                               const std::function<void()>& work) {
    QAction* action = add(menu, spec, work);
    action->setCheckable(true);
    action->setChecked(is_on());
    action->setIconVisibleInMenu(false);
    const auto refresh = [action, is_on] { action->setChecked(is_on()); };
    QObject::connect(&editor_, &Editor::tools_changed, action, refresh);
    QObject::connect(&editor_, &Editor::changed, action, refresh);
    return action;
}

QAction* Commands::add_toggle(QMenu* menu, const Spec& spec, bool& flag) {
    return add_checked(menu, spec, [&flag] { return flag; }, [&flag] { flag = !flag; });
}

void Commands::adopt(QAction* action, const Spec& spec) {
    action->setText(spec.text);
    action->setObjectName(QString(spec.text).remove('&').remove("…"));
    action->setIcon(icon(spec.icon));
    action->setStatusTip(spec.tip);
    default_keys_[action] = spec.keys;
    show_keys(action, QSettings().value("keys/" + action->objectName(), spec.keys).toString());
    window_.addAction(action);
    actions_.push_back(action);
}

QAction* Commands::find(const QString& name) const {
    return *std::ranges::find(actions_, name, &QAction::objectName);
}

void Commands::rebind(QAction* action, const QKeySequence& keys) {
    for (QAction* other : actions_) {
        QList<QKeySequence> own = other == action ? QList{keys} : other->shortcuts();
        if (other != action && own.removeAll(keys) == 0) continue;
        show_keys(other, QKeySequence::listToString(own));
        QSettings().setValue("keys/" + other->objectName(), QKeySequence::listToString(own));
    }
}

void Commands::restore_default_keys() {
    QSettings().remove("keys");
    for (QAction* action : actions_) show_keys(action, default_keys_[action]);
}

void Commands::show_keys(QAction* action, const QString& keys) {
    action->setShortcuts(keys.isEmpty() ? QList<QKeySequence>() : QKeySequence::listFromString(keys));
    const QString shown = action->shortcut().toString(QKeySequence::NativeText);
    action->setToolTip(action->objectName() + (shown.isEmpty() ? "" : " (" + shown + ")") +
                       (action->statusTip().isEmpty() ? "" : "\n" + action->statusTip()));
}

}  // namespace sconce
