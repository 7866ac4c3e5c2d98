// The two dialogs that list every command.

#include <QDialog>
#include <QHeaderView>
#include <QKeyEvent>
#include <QKeySequenceEdit>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

#include "app/ui/commands/commands.h"
#include "app/ui/dialogs/dialogs.h"
#include "app/ui/qt_support.h"

namespace sconce {
namespace {

class CommandList : public QDialog {
public:
    CommandList(QWidget* parent, const QString& title, const Commands& commands)
        : QDialog(parent), commands_(commands), search_(new_search_field("Find a command")), list_(new QTreeWidget) {
        setWindowTitle(title);
        resize(460, 440);
        auto* column = new QVBoxLayout(this);
        column->addWidget(search_);
        column->addWidget(list_);
        list_->setColumnCount(2);
        list_->setHeaderHidden(true);
        list_->setRootIsDecorated(false);
        list_->setFocusPolicy(Qt::NoFocus);
        list_->header()->setStretchLastSection(false);
        list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        list_->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
        connect(search_, &QLineEdit::textChanged, this, &CommandList::fill);
        fill();
    }

    QTreeWidget& list() const { return *list_; }
    QAction* chosen() const { return list_->currentItem() ? commands_.find(list_->currentItem()->text(0)) : nullptr; }

    void fill() {
        const QAction* before = sender() == search_ ? nullptr : chosen();
        list_->clear();
        // Matches of the name come before those of the description.
        for (const bool by_name : {true, false}) {
            for (const QAction* action : commands_.all()) {
                if (matches(action->objectName(), search_->text()) != by_name ||
                    !matches(action->objectName() + ' ' + action->statusTip(), search_->text()))
                    continue;
                auto* item = new QTreeWidgetItem(
                    list_, {action->objectName(), action->shortcut().toString(QKeySequence::NativeText)});
                item->setToolTip(0, action->statusTip());
                if (action == before || list_->topLevelItemCount() == 1) list_->setCurrentItem(item);
            }
        }
    }

private:
    void keyPressEvent(QKeyEvent* event) override {
        const int row = list_->currentIndex().row() + (event->key() == Qt::Key_Down) - (event->key() == Qt::Key_Up);
        if (QTreeWidgetItem* item = list_->topLevelItem(row)) list_->setCurrentItem(item);
        event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter ? accept() : QDialog::keyPressEvent(event);
    }

    const Commands& commands_;
    QLineEdit* search_;
    QTreeWidget* list_;
};

}  // namespace

void run_command_palette(QWidget* parent, const Commands& commands) {
    CommandList dialog(parent, "Commands", commands);
    QObject::connect(&dialog.list(), &QTreeWidget::itemClicked, &dialog, &QDialog::accept);
    if (dialog.exec() == QDialog::Accepted && dialog.chosen() != nullptr)
        QTimer::singleShot(0, dialog.chosen(), &QAction::trigger);
}

void run_key_bindings(QWidget* parent, Commands& commands) {
    CommandList dialog(parent, "Keys", commands);
    auto* column = static_cast<QVBoxLayout*>(dialog.layout());
    auto* row = new QHBoxLayout;
    auto* keys = new QKeySequenceEdit;
    column->addWidget(new_note(
        "Choose a command, click the field below and press its new keys. Another command that has them loses them."));
    column->addLayout(row);
    row->addWidget(keys, 1);
    const auto bind = [&](const QKeySequence& sequence) {
        if (dialog.chosen() != nullptr) commands.rebind(dialog.chosen(), sequence);
        dialog.fill();
    };
    QObject::connect(keys, &QKeySequenceEdit::keySequenceChanged, &dialog, [&](const QKeySequence& sequence) {
        if (sequence.isEmpty()) return;
        bind(QKeySequence(sequence[0]));
        QTimer::singleShot(0, keys, &QKeySequenceEdit::clear);
    });
    add_button(row, "No keys", "Leaves the command without keys.", [&] { bind({}); });
    add_button(row, "Reset all", "Gives every command its default keys.", [&] {
        commands.restore_default_keys();
        dialog.fill();
    });
    add_button(row, "Close", "", [&] { dialog.accept(); });
    dialog.exec();
}

}  // namespace sconce
