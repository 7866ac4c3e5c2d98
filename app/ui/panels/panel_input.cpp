#include "app/ui/panels/panel_input.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QDialog>
#include <QDockWidget>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPointer>
#include <map>

#include "app/ui/commands/commands.h"
#include "app/ui/panels/panel_keys.h"
#include "app/ui/qt_support.h"
#include "app/ui/views/view_grid.h"

namespace sconce {
namespace {

enum class EditKey : std::uint8_t { cut, copy, paste, clone, remove, select_all, level_only };

PanelKeys::Work work_for(EditKey key, const PanelKeys& keys) {
    switch (key) {
        case EditKey::cut:
            if (!keys.copy || !keys.paste || !keys.remove) return {};
            return [keys] {
                keys.copy();
                keys.remove();
            };
        case EditKey::copy: return keys.copy;
        case EditKey::paste: return keys.paste;
        case EditKey::clone: return keys.clone;
        case EditKey::remove: return keys.remove;
        case EditKey::select_all: return keys.select_all;
        case EditKey::level_only: break;
    }
    return {};
}

template <typename Kind>
Kind* ancestor(const QWidget& widget) {
    for (QWidget* above = widget.parentWidget(); above != nullptr; above = above->parentWidget()) {
        if (auto* found = qobject_cast<Kind*>(above)) return found;
    }
    return nullptr;
}

bool starts_editing_a_cell(const QWidget& widget, const QKeyEvent& key) {
    const auto* table = qobject_cast<const QAbstractItemView*>(&widget);
    return table != nullptr && table->editTriggers().testFlag(QAbstractItemView::AnyKeyPressed) &&
           table->currentIndex().flags().testFlag(Qt::ItemIsEditable) && !key.text().isEmpty() &&
           key.text().front().isPrint() && !key.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier);
}

class PanelInput : public QObject {
public:
    PanelInput(QMainWindow& window, const Commands& commands, Editor& editor, ViewGrid& views)
        : QObject(&views), window_(window), editor_(editor), views_(views) {
        for (const auto& [name, key] : {std::pair{"Cut", EditKey::cut},
                                        {"Copy", EditKey::copy},
                                        {"Paste", EditKey::paste},
                                        {"Paste special", EditKey::level_only},
                                        {"Clone", EditKey::clone},
                                        {"Delete", EditKey::remove},
                                        {"Select all", EditKey::select_all},
                                        {"Invert selection", EditKey::level_only}})
            edit_keys_.emplace(commands.find(name), key);
    }

private:
    bool eventFilter(QObject* target, QEvent* event) override {
        switch (event->type()) {
            case QEvent::MouseMove:
                // Best of all on the way to a click: showing a widget makes Qt send mouse events of its own, and a
                // press that is interrupted by those may not give its widget the focus.
                if (target->isWindowType() && static_cast<QMouseEvent*>(event)->buttons() == Qt::NoButton) catch_up();
                return false;
            case QEvent::MouseButtonPress:
            case QEvent::MouseButtonDblClick:
                // A window gets it first, and only then looks for the widget under the pointer.
                if (target->isWindowType()) catch_up();
                return false;
            case QEvent::ShortcutOverride:
            case QEvent::KeyPress:
                if (target->isWindowType()) catch_up();
                return target->isWidgetType() &&
                       take_key(*static_cast<QWidget*>(target), *static_cast<QKeyEvent*>(event));
            case QEvent::Shortcut: return edit_keys_.contains(target) && take_edit_key(edit_keys_.at(target));
            default: return false;
        }
    }

    /// Panels refresh from timers of no delay, and Qt serves all waiting input before any timer. After a slow frame,
    /// the click on a field could thus come before the refresh for the click that changed the selection.
    void catch_up() const {
        QList<QPointer<QTimer>> due;
        for (const QDockWidget* dock : window_.findChildren<QDockWidget*>()) {
            for (QTimer* timer : dock->widget()->findChildren<QTimer*>()) {
                if (timer->isActive() && timer->isSingleShot() && timer->interval() == 0) due.push_back(timer);
            }
        }
        for (const QPointer<QTimer>& timer : due) {
            if (timer.isNull()) continue;
            timer->stop();
            QMetaObject::invokeMethod(timer, "timeout");
        }
        if (!due.empty()) QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    }

    bool is_in_a_panel(const QWidget& widget) const {
        return ancestor<QMainWindow>(widget) == &window_ && ancestor<QDockWidget>(widget) != nullptr &&
               ancestor<QDialog>(widget) == nullptr;
    }

    bool take_edit_key(EditKey key) const {
        QWidget* focus = QApplication::focusWidget();
        if (focus == nullptr || !is_in_a_panel(*focus)) return false;
        const PanelKeys keys = panel_keys_of(*focus);
        if (const PanelKeys::Work work = work_for(key, keys)) {
            work();
        } else if (keys.lists_objects) {
            return false;
        } else {
            Q_EMIT editor_.message("That key does nothing in this panel. Over a view, it acts on the level.");
        }
        return true;
    }

    bool take_key(QWidget& widget, QKeyEvent& key) const {
        if (!is_in_a_panel(widget)) return false;
        if (key.type() == QEvent::ShortcutOverride) {
            const bool typed = starts_editing_a_cell(widget, key);
            if (typed) key.accept();
            return typed;
        }
        const bool enter = key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
        QLineEdit* line = typing_line(&widget);
        // A cell's editor hands the keys to its table.
        if ((!enter && key.key() != Qt::Key_Escape) || line == nullptr ||
            ancestor<QAbstractItemView>(widget) != nullptr)
            return false;
        if (enter) {
            static_cast<QObject&>(widget).event(&key);  // Now, since the very next key may be meant for the view.
        } else {
            while (line->isUndoAvailable()) line->undo();
            line->setModified(false);
        }
        window_.activateWindow();
        views_.active().widget().setFocus();
        return true;
    }

    QMainWindow& window_;
    Editor& editor_;
    ViewGrid& views_;
    std::map<const QObject*, EditKey> edit_keys_;  ///< By action.
};

}  // namespace

void route_panel_input(QMainWindow& window, const Commands& commands, Editor& editor, ViewGrid& views) {
    QCoreApplication::instance()->installEventFilter(new PanelInput(window, commands, editor, views));
}

}  // namespace sconce
