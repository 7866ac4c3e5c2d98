#include <QHBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QListWidgetItem>
#include <QObject>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QString>
#include <QTabWidget>
#include <QVBoxLayout>
#include <QWidget>
#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "app/editing/walk.h"
#include "app/ui/panels/outputs_table.h"
#include "app/ui/panels/panels.h"
#include "app/ui/qt_support.h"
#include "entities/edit/wiring.h"
#include "entities/scene/actor.h"

namespace sconce {

namespace {

constexpr int most_log_lines = 500;

std::optional<ObjectId> selected_entity(const Workspace& workspace) {
    std::vector<ObjectId> entities;
    std::ranges::copy_if(workspace.selected(), std::back_inserter(entities),
                         [&](ObjectId id) { return workspace.level().find<Entity>(id) != nullptr; });
    return entities.size() == 1 ? std::optional(entities[0]) : std::nullopt;
}

QString label_of(const Entity& entity) {
    return to_qt(entity.name().empty() ? entity.classname() : entity.name());
}

void list_inputs(QListWidget& list, const Level& level, std::optional<ObjectId> receiver) {
    list.clear();
    if (!receiver) return;
    level.for_each<Entity>([&, name = level.find<Entity>(*receiver)->name()](ObjectId id, const Entity& sender) {
        for (const Connection& wire : sender.connections) {
            if (!is_named_by(name, wire.target)) continue;
            list.addItem(label_of(sender) + to_qt(" " + wire.output + " → " + wire.input));
            list.item(list.count() - 1)->setData(Qt::UserRole, static_cast<uint>(id));
        }
    });
}

QPlainTextEdit* new_log(Editor& editor) {
    auto* log = new QPlainTextEdit;
    log->setObjectName("log");
    log->setReadOnly(true);
    log->setFocusPolicy(Qt::NoFocus);
    log->setLineWrapMode(QPlainTextEdit::NoWrap);
    log->setMaximumBlockCount(most_log_lines);
    log->setPlaceholderText("What fires during a walk (F4) shows here.");
    QObject::connect(&editor, &Editor::walked, log, [&editor, log, was_walking = false]() mutable {
        Walk* walk = editor.walk();
        if (!std::exchange(was_walking, walk != nullptr)) log->clear();
        const std::vector<std::string> lines = walk != nullptr ? walk->take_log() : std::vector<std::string>();
        for (const std::string& line : std::span(lines).last(std::min<std::size_t>(lines.size(), most_log_lines)))
            log->appendPlainText(to_qt(line));
    });
    return log;
}

}  // namespace

QWidget* new_logic_panel(Editor& editor) {
    auto* panel = new QWidget;
    auto* row = new QHBoxLayout(panel);
    row->setContentsMargins(6, 4, 6, 4);
    auto* outputs = new OutputsTable(editor);
    QLabel* title = new_note();
    auto* header = new QHBoxLayout;
    header->addWidget(title, 1);
    add_button(header, "Add", "Adds a wire from one of its outputs.", [outputs] {
        outputs->add_wire();
    })->setObjectName("Add a wire");
    add_button(header, "Remove", "Removes the current wire.", [outputs] { outputs->remove_wire(); });
    add_button(header, "Go to target", "Selects what the current wire leads to.",
               [outputs] { outputs->go_to_target(); });
    auto* column = new QVBoxLayout;
    column->addLayout(header);
    column->addWidget(outputs);
    row->addLayout(column, 2);

    auto* inputs = new QListWidget;
    inputs->setToolTip("The wires that lead to this entity. A double click selects the sender.");
    QPlainTextEdit* log = new_log(editor);
    auto* tabs = new QTabWidget;
    tabs->addTab(inputs, "Inputs");
    tabs->addTab(log, "Log");
    row->addWidget(tabs, 1);
    QObject::connect(log, &QPlainTextEdit::textChanged, tabs, [=] { tabs->setCurrentWidget(log); });
    QObject::connect(inputs, &QListWidget::itemDoubleClicked, inputs, [&editor](const QListWidgetItem* item) {
        editor.workspace().select(
            editor.workspace().picked_with({static_cast<ObjectId>(item->data(Qt::UserRole).toUInt())}));
    });

    after_each_step(editor, panel, [=, &editor] {
        const std::optional<ObjectId> entity = selected_entity(editor.workspace());
        title->setText(entity ? "Outputs of " + label_of(*editor.level().find<Entity>(*entity))
                              : "Select one entity to wire it.");
        outputs->show_entity(entity);
        list_inputs(*inputs, editor.level(), entity);
    });
    return panel;
}

}  // namespace sconce
