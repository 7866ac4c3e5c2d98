#include <QListWidget>

#include "app/ui/panels/panels.h"
#include "app/ui/qt_support.h"

namespace sconce {

QWidget* new_history_panel(Editor& editor) {
    auto* list = new QListWidget;
    list->setToolTip("Click a step to go back or forward to it.");
    list->setFocusPolicy(Qt::NoFocus);
    after_each_step(editor, list, [&editor, list] {
        const Document& document = editor.project().document();
        const auto count = static_cast<int>(document.history().size()) + 1;
        while (list->count() > count) delete list->takeItem(count);
        for (int row = 0; row < count; ++row) {
            if (row == list->count()) list->addItem("");
            list->item(row)->setText(row == 0 ? "Opened" : to_qt(document.history()[row - 1].name));
            const bool undone = static_cast<std::size_t>(row) > document.position();
            list->item(row)->setForeground(
                list->palette().brush(undone ? QPalette::Disabled : QPalette::Active, QPalette::Text));
        }
        list->setCurrentRow(static_cast<int>(document.position()));
    });
    QObject::connect(list, &QListWidget::itemClicked, list,
                     [&editor, list](const QListWidgetItem* item) { editor.workspace().travel_to(list->row(item)); });
    return list;
}

}  // namespace sconce
