#include "app/ui/panels/outputs_table.h"

#include <QClipboard>
#include <QColor>
#include <QComboBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLineEdit>
#include <QModelIndex>
#include <QObject>
#include <QSignalBlocker>
#include <QStyleOptionViewItem>
#include <QStyledItemDelegate>
#include <QTableWidget>
#include <QTableWidgetItem>
#include <QTimer>
#include <QWidget>
#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <utility>

#include "app/ui/panels/panel_keys.h"
#include "app/ui/qt_support.h"
#include "entities/base/text.h"
#include "entities/edit/wiring.h"

namespace sconce {

namespace {

enum Column : std::uint8_t { output, target, input, parameter, delay, times, column_count };

/// Edits a cell with a list that completes what is typed.
class Completing : public QStyledItemDelegate {
public:
    using Choices = std::function<std::vector<std::string>(int row, int column)>;

    Completing(QObject* parent, Choices choices) : QStyledItemDelegate(parent), choices_(std::move(choices)) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override {
        if (index.column() > input) return QStyledItemDelegate::createEditor(parent, option, index);
        auto* box = new QComboBox(parent);
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        for (const std::string& choice : choices_(index.row(), index.column())) box->addItem(to_qt(choice));
        auto* self = const_cast<Completing*>(this);
        const auto finish = [self, box] {
            if (!box->isVisible()) return;  // Enter or Tab has closed it already.
            Q_EMIT self->commitData(box);
            Q_EMIT self->closeEditor(box);
        };
        connect(box, &QComboBox::activated, box, finish, Qt::QueuedConnection);
        return box;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        QStyledItemDelegate::setEditorData(editor, index);
        if (auto* box = qobject_cast<QComboBox*>(editor)) box->lineEdit()->selectAll();
    }

private:
    Choices choices_;
};

void set_field(Connection& wire, int column, const std::string& text) {
    if (column < delay) {
        *std::array{&wire.output, &wire.target, &wire.input, &wire.parameter}.at(column) = text;
        return;
    }
    const std::optional<double> number = text.empty() ? 0 : parse_number(text);
    if (!number || *number < 0 || *number > 1e9)
        throw EditRefused("That has to be a number from 0 up, with a point for decimals.");
    if (column == delay) wire.delay = *number;
    if (column == times) wire.times = *number >= 1 ? static_cast<int>(*number) : -1;
}

}  // namespace

OutputsTable::OutputsTable(Editor& editor) : QTableWidget(0, column_count), editor_(editor) {
    setObjectName("outputs");
    setHorizontalHeaderLabels({"When it fires", "Target", "Input", "Parameter", "Delay", "Times"});
    horizontalHeaderItem(times)->setToolTip("How often it fires. Empty means always.");
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    for (const int column : {delay, times})
        horizontalHeader()->setSectionResizeMode(column, QHeaderView::ResizeToContents);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    setSelectionMode(SingleSelection);
    setEditTriggers(DoubleClicked | SelectedClicked | AnyKeyPressed | EditKeyPressed);
    setWordWrap(false);
    setItemDelegate(new Completing(this, [this](int row, int column) { return choices(row, column); }));
    connect(this, &QTableWidget::cellChanged, this, &OutputsTable::store);
    set_panel_keys(*this, {.copy = [this] { copy_wire(); },
                           .paste = [this] { paste(); },
                           .clone = [this] { clone_wire(); },
                           .remove = [this] { remove_wire(); }});
}

std::vector<Connection> OutputsTable::wires() const {
    const Entity* entity = entity_ ? editor_.level().find<Entity>(*entity_) : nullptr;
    return entity != nullptr ? entity->connections : std::vector<Connection>();
}

std::vector<std::string> OutputsTable::choices(int row, int column) const {
    if (!entity_) return {};
    const Level& level = editor_.level();
    const EntityClasses& classes = editor_.project().classes();
    if (column == output) return output_names(*level.find<Entity>(*entity_), classes);
    return column == target ? target_names(level)
                            : input_names(level, wire_targets(level, *entity_, wires().at(row).target), classes);
}

void OutputsTable::show_entity(std::optional<ObjectId> entity) {
    if (std::exchange(entity_, entity) == entity && state() == EditingState) return;
    const QSignalBlocker quiet(this);
    const std::vector<Connection> all = wires();
    setRowCount(static_cast<int>(all.size()));
    for (int row = 0; entity && row < rowCount(); ++row) {
        const Connection& wire = all[row];
        const std::array texts{wire.output,
                               wire.target,
                               wire.input,
                               wire.parameter,
                               format_number(wire.delay),
                               wire.times > 0 ? std::to_string(wire.times) : ""};
        for (int column = 0; column < column_count; ++column) {
            auto* cell = new QTableWidgetItem(to_qt(texts.at(column)));
            const auto is_typed = [&](const std::string& known) { return same_name(known, texts.at(column)); };
            const std::vector<std::string> known =
                column == output || column == input ? choices(row, column) : std::vector<std::string>();
            const bool lost = column == target && !wire.target.starts_with('!') &&
                              wire_targets(editor_.level(), *entity, wire.target).empty();
            if (lost || (!known.empty() && std::ranges::none_of(known, is_typed))) {
                cell->setForeground(QColor(255, 120, 110));
                cell->setToolTip(lost ? "Nothing has this name." : "The class has nothing of this name.");
            }
            setItem(row, column, cell);
        }
    }
}

void OutputsTable::store(int row, int column) {
    const std::string text = item(row, column)->text().trimmed().toStdString();
    std::vector<Connection> all = wires();
    editor_.edit("Change a wire", [&](Transaction& edit) {
        set_field(all.at(row), column, text);
        set_connections(edit, entity_.value_or(ObjectId::settings), all);
    });
    QTimer::singleShot(0, this, [this] { show_entity(entity_); });  // A refused text goes too.
}

void OutputsTable::replace(const std::string& step, const std::vector<Connection>& connections) {
    editor_.edit(step, [&](Transaction& edit) {
        if (!entity_) throw EditRefused("Select one entity.");
        set_connections(edit, *entity_, connections);
    });
    show_entity(entity_);
}

void OutputsTable::add_wire() {
    std::vector<Connection> all = wires();
    const std::vector<std::string> outputs = entity_ ? choices(0, output) : std::vector<std::string>();
    all.push_back({!all.empty() ? all.back().output : outputs.empty() ? "OnUser1" : outputs[0]});
    replace("Add a wire", all);
    if (rowCount() == 0) return;
    setCurrentCell(rowCount() - 1, target);
    editItem(currentItem());
}

void OutputsTable::remove_wire() {
    std::vector<Connection> all = wires();
    if (currentRow() < 0) return;
    all.erase(all.begin() + currentRow());
    replace("Remove a wire", all);
}

void OutputsTable::copy_wire() const {
    if (currentRow() < 0) return;
    QStringList fields;
    for (int column = 0; column < column_count; ++column) fields << item(currentRow(), column)->text();
    QGuiApplication::clipboard()->setText(fields.join('\t'));
}

void OutputsTable::paste() {
    const QStringList lines = QGuiApplication::clipboard()->text().split('\n', Qt::SkipEmptyParts);
    if (lines.size() == 1 && !lines[0].contains('\t') && currentItem() != nullptr)
        return currentItem()->setText(lines[0]);
    editor_.edit("Paste wires", [&](Transaction& edit) {
        if (!entity_) throw EditRefused("Select one entity.");
        std::vector<Connection> all = wires();
        for (const QString& line : lines) {
            const QStringList fields = line.split('\t');
            if (fields.size() != column_count) throw EditRefused("The clipboard holds no wires.");
            Connection& wire = all.emplace_back();
            for (int column = 0; column < column_count; ++column)
                set_field(wire, column, fields[column].trimmed().toStdString());
        }
        set_connections(edit, *entity_, all);
    });
}

void OutputsTable::clone_wire() {
    if (currentRow() < 0) return;
    std::vector<Connection> all = wires();
    all.insert(all.begin() + currentRow(), Connection(all.at(currentRow())));
    replace("Clone a wire", all);
}

void OutputsTable::go_to_target() {
    if (currentRow() < 0 || !entity_) return;
    const ObjectIds targets = wire_targets(editor_.level(), *entity_, wires().at(currentRow()).target);
    if (!targets.empty()) editor_.workspace().select(editor_.workspace().picked_with(targets));
}

}  // namespace sconce
