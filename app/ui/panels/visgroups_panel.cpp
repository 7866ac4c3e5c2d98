#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

#include "app/ui/panels/panel_keys.h"
#include "app/ui/panels/panels.h"
#include "app/ui/qt_support.h"
#include "entities/edit/organise.h"

namespace sconce {
namespace {

constexpr int id_role = Qt::UserRole;
constexpr int name_role = Qt::UserRole + 1;

class VisgroupsPanel : public QWidget {
public:
    explicit VisgroupsPanel(Editor& editor) : editor_(editor) {
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(6, 6, 6, 6);
        column->addWidget(tree_);
        tree_->setObjectName("visgroups");
        tree_->setHeaderHidden(true);
        tree_->setToolTip("Untick a visgroup to hide it. Double-click to rename it.");
        auto* row = new QHBoxLayout;
        row->setSpacing(3);
        column->addLayout(row);
        add_button(row, "New", "Makes a visgroup of the selection.", [this] {
            editor_.edit("New visgroup", [&](Transaction& edit) {
                current_ = add_visgroup(edit, "Visgroup");
                rename_visgroup(edit, current_, "Visgroup " + std::to_string(current_));
                set_visgroup_membership(edit, current_, editor_.workspace().selected(), true);
            });
            naming_ = true;
        });
        add_change(row, "Add", "Add to visgroup", [this](Transaction& edit) {
            set_visgroup_membership(edit, current_, editor_.workspace().selected(), true);
        });
        add_change(row, "Remove", "Remove from visgroup", [this](Transaction& edit) {
            set_visgroup_membership(edit, current_, editor_.workspace().selected(), false);
        });
        add_change(row, "Select", "Select the visgroup",
                   [this](Transaction& edit) { editor_.workspace().select(visgroup_members(edit.level(), current_)); });
        QPushButton* remove =
            add_change(row, "Delete", "Delete visgroup", [this](Transaction& edit) { erase_visgroup(edit, current_); });
        set_panel_keys(*tree_, {.remove = [remove] { remove->click(); }});

        connect(tree_, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
            current_ = item != nullptr ? item->data(0, id_role).toInt() : 0;
        });
        connect(tree_, &QTreeWidget::itemChanged, this, &VisgroupsPanel::store);
        after_each_step(editor, this, [this] { refresh(); });
    }

private:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

    QPushButton* add_change(QBoxLayout* row, const QString& text, const std::string& name,
                            const Workspace::Change& change) {
        return add_button(row, text, to_qt(name), [=, this] {
            editor_.edit(name, [&](Transaction& edit) {
                if (tree_->currentItem() == nullptr) throw EditRefused("Choose a visgroup first.");
                change(edit);
            });
        });
    }

    void refresh() {
        if (!isVisible()) return;
        const QSignalBlocker quiet(tree_);
        tree_->clear();
        add_items(tree_->invisibleRootItem(), editor_.level().settings().visgroups);
        tree_->expandAll();
        if (std::exchange(naming_, false)) tree_->editItem(tree_->currentItem());
    }

    void add_items(QTreeWidgetItem* parent, const std::vector<Visgroup>& groups) {
        const Level& level = editor_.level();
        for (const Visgroup& group : groups) {
            const ObjectIds members = visgroup_members(level, group.file_id);
            const auto shown =
                std::ranges::count_if(members, [&](ObjectId id) { return level.editor_info(id)->visgroup_shown; });
            auto* item = new QTreeWidgetItem(parent, {to_qt(group.name)});
            item->setFlags(item->flags() | Qt::ItemIsEditable);
            item->setData(0, id_role, group.file_id);
            item->setData(0, name_role, item->text(0));
            item->setCheckState(0, shown == std::ssize(members) ? Qt::Checked
                                   : shown == 0                 ? Qt::Unchecked
                                                                : Qt::PartiallyChecked);
            if (group.file_id == current_) tree_->setCurrentItem(item);
            add_items(item, group.children);
        }
    }

    void store(const QTreeWidgetItem* item) {
        const int id = item->data(0, id_role).toInt();
        const bool shown = item->checkState(0) == Qt::Checked;
        if (item->text(0) != item->data(0, name_role).toString()) {
            editor_.edit("Rename visgroup",
                         [&](Transaction& edit) { rename_visgroup(edit, id, item->text(0).toStdString()); });
        } else {
            editor_.edit(shown ? "Show visgroup" : "Hide visgroup",
                         [&](Transaction& edit) { show_visgroup(edit, id, shown); });
        }
    }

    Editor& editor_;
    QTreeWidget* tree_ = new QTreeWidget;
    int current_ = 0;
    bool naming_ = false;
};

}  // namespace

QWidget* new_visgroups_panel(Editor& editor) {
    return new VisgroupsPanel(editor);
}

}  // namespace sconce
