#include "app/ui/panels/raw_keys.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>

#include "app/ui/panels/panel_keys.h"
#include "app/ui/qt_support.h"
#include "entities/base/text.h"

namespace sconce {

RawKeys::RawKeys(Editor& editor) : QTableWidget(0, 2), editor_(editor) {
    setObjectName("raw");
    setSelectionMode(SingleSelection);
    setHorizontalHeaderLabels({"Key", "Value"});
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setDefaultSectionSize(130);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    setWordWrap(false);
    connect(this, &QTableWidget::cellChanged, this, &RawKeys::store);
    set_panel_keys(*this,
                   {.copy = [this] { copy_key(); }, .paste = [this] { paste(); }, .remove = [this] { remove_key(); }});
}

void RawKeys::show_entities(const ObjectIds& entities) {
    if (state() == EditingState && entities == entities_) return;
    const QSignalBlocker quiet(this);
    entities_ = entities;
    keys_.clear();
    for (const ObjectId id : entities) {
        for (const KeyValue& pair : editor_.level().find<Entity>(id)->keys) {
            const auto same = [&](const std::string& known) { return same_name(known, pair.key); };
            if (!same_name(pair.key, "id") && std::ranges::none_of(keys_, same)) keys_.push_back(pair.key);
        }
    }
    setRowCount(static_cast<int>(keys_.size()) + 1);
    for (int row = 0; row < rowCount(); ++row) {
        const bool last = row == rowCount() - 1;
        setItem(row, 0, new QTableWidgetItem(last ? "" : to_qt(keys_[row])));
        setItem(row, 1,
                new QTableWidgetItem(
                    last ? "" : to_qt(shared_value(editor_.level(), entities, keys_[row]).value_or("(mixed)"))));
        if (last) item(row, 1)->setFlags(Qt::NoItemFlags);
    }
}

void RawKeys::copy_key() const {
    if (currentRow() < 0 || currentRow() >= std::ssize(keys_)) return;
    const std::string& key = keys_[currentRow()];
    QGuiApplication::clipboard()->setText(
        to_qt(key + '\t' + shared_value(editor_.level(), entities_, key).value_or("")));
}

void RawKeys::paste() {
    const QStringList lines = QGuiApplication::clipboard()->text().split('\n', Qt::SkipEmptyParts);
    if (lines.size() == 1 && !lines[0].contains('\t') && currentItem() != nullptr)
        return currentItem()->setText(lines[0]);
    editor_.edit("Paste keys", [&](Transaction& edit) {
        for (const QString& line : lines) {
            const QStringList fields = line.split('\t');
            if (fields.size() != 2) throw EditRefused("The clipboard holds no keys.");
            set_key(edit, entities_, fields[0].trimmed().toStdString(), fields[1].trimmed().toStdString());
        }
    });
}

void RawKeys::remove_key() {
    if (currentRow() < 0 || currentRow() >= std::ssize(keys_)) return;
    const std::string key = keys_[currentRow()];
    editor_.edit("Remove " + key, [&](Transaction& edit) { set_key(edit, entities_, key, std::nullopt); });
}

void RawKeys::store(int row, int column) {
    const std::string key = item(row, 0)->text().trimmed().toStdString();
    const std::string old_key = row < std::ssize(keys_) ? keys_[row] : "";
    editor_.edit(key.empty() ? "Remove " + old_key : "Set " + key, [&](Transaction& edit) {
        if (column == 1) return set_key(edit, entities_, key, item(row, 1)->text().toStdString());
        for (const ObjectId id : entities_) {
            const Entity& entity = *edit.level().find<Entity>(id);
            if (old_key.empty() ? entity.find(key) != nullptr : entity.find(old_key) == nullptr) continue;
            const std::string value(entity.value(old_key));
            if (!old_key.empty()) set_key(edit, {id}, old_key, std::nullopt);
            if (!key.empty()) set_key(edit, {id}, key, value);
        }
    });
}

std::optional<std::string> shared_value(const Level& level, const ObjectIds& entities, std::string_view key) {
    std::optional<std::string> shared;
    for (const ObjectId id : entities) {
        const std::string_view value = level.find<Entity>(id)->value(key);
        if (shared && *shared != value) return std::nullopt;
        shared = value;
    }
    return shared;
}

}  // namespace sconce
