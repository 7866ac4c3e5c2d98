#include <QAbstractItemModel>
#include <QAbstractItemView>
#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QFrame>
#include <QHBoxLayout>
#include <QHideEvent>
#include <QLabel>
#include <QListWidget>
#include <QListWidgetItem>
#include <QMenu>
#include <QModelIndex>
#include <QPushButton>
#include <QShowEvent>
#include <QSignalBlocker>
#include <QSizePolicy>
#include <QString>
#include <QVBoxLayout>
#include <QWidget>
#include <algorithm>
#include <array>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "app/editing/grade_edits.h"
#include "app/ui/grading/grading.h"
#include "app/ui/grading/layer_page.h"
#include "app/ui/panels/panel_keys.h"
#include "app/ui/panels/panels.h"
#include "app/ui/plain_text.h"
#include "app/ui/qt_support.h"
#include "app/ui/views/scene_view.h"
#include "entities/base/text.h"
#include "io/grade/grade_store.h"

namespace sconce {

namespace {

/// The last layer is on top, as in a paint program.
class LayerList : public QListWidget {
public:
    explicit LayerList(GradeSession& session) : session_(session) {
        setObjectName("layers");
        setDragDropMode(QAbstractItemView::InternalMove);
        setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setToolTip("The lowest acts first. Drag to reorder, double-click to rename, and clear the box to bypass.");
        connect(this, &QListWidget::currentRowChanged, this, [this](int row) { session_.select(flipped(row)); });
        connect(this, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
            const std::size_t index = flipped(row(item));
            const bool bypass = item->checkState() == Qt::Unchecked;
            const bool renamed = bypass == session_.grade().layers[index].bypass;
            session_.edit(renamed ? "Rename layer" : "Bypass layer", [&](Grade& grade) {
                grade.layers[index].bypass = bypass;
                if (renamed) grade.layers[index].name = item->text().toStdString();
            });
        });
        connect(
            model(), &QAbstractItemModel::rowsMoved, this,
            [this](const QModelIndex& /*parent*/, int from, int /*last*/, const QModelIndex& /*target*/, int before) {
                move_layer(flipped(from), flipped(before > from ? before - 1 : before));
            },
            Qt::QueuedConnection);
        set_panel_keys(*this, {.copy = [this] { copy_layer(); },
                               .paste = [this] { paste_layer(); },
                               .clone = [this] { clone_layer(); },
                               .remove = [this] { remove_layer(); }});
    }

    void clone_layer() {
        if (session_.layer() != nullptr) session_.add_layers("Copy layer", {*session_.layer()});
    }

    void remove_layer() {
        if (session_.layer() == nullptr) return;
        session_.edit("Delete layer", [this](Grade& grade) {
            grade.layers.erase(grade.layers.begin() + static_cast<long>(session_.current()));
        });
    }

    void move_layer(std::size_t from, std::size_t to) {
        if (std::max(from, to) >= session_.grade().layers.size()) return;
        session_.edit("Move layer", [=](Grade& grade) {
            const GradeLayer layer = grade.layers[from];
            grade.layers.erase(grade.layers.begin() + static_cast<long>(from));
            grade.layers.insert(grade.layers.begin() + static_cast<long>(to), layer);
        });
        session_.select(to);
    }

    void refresh() {
        const QSignalBlocker quiet(this);
        const std::vector<GradeLayer>& layers = session_.grade().layers;
        while (count() > std::ssize(layers)) delete takeItem(count() - 1);
        while (count() < std::ssize(layers)) addItem(QString());
        for (int i = 0; i < count(); ++i) {
            const GradeLayer& layer = layers[flipped(i)];
            const QString kind = to_qt(adjustment_kinds()[layer.adjustment.index()].title);
            item(i)->setText(layer.name.empty() ? kind : to_qt(layer.name));
            item(i)->setFlags(item(i)->flags() | Qt::ItemIsEditable);
            item(i)->setCheckState(layer.bypass ? Qt::Unchecked : Qt::Checked);
        }
        setCurrentRow(static_cast<int>(flipped(static_cast<int>(session_.current()))));
        setFixedHeight(std::clamp(count(), 3, 6) * std::max(sizeHintForRow(0), fontMetrics().height()) +
                       2 * frameWidth());
    }

private:
    void copy_layer() {
        if (session_.layer() == nullptr) return;
        copied_.layers = {*session_.layer()};
        copied_from_ = session_.name();
    }

    void paste_layer() {
        if (copied_.layers.empty()) return;
        Grade pasted = copied_;
        move_grade(pasted, copied_from_, session_.name());
        session_.add_layers("Paste layer", pasted.layers);
    }

    /// From a row to its layer, or back.
    std::size_t flipped(int row) const { return count() - 1 - row; }

    GradeSession& session_;
    Grade copied_;
    std::string copied_from_;  ///< The grade that its tables are named from.
};

class GradePanel : public QWidget {
public:
    GradePanel(GradeSession& session, const Commands& commands) : session_(session), layers_(new LayerList(session)) {
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(6, 6, 6, 4);
        column->setSpacing(4);
        add_head(column, commands);
        column->addWidget(note_);
        note_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        copy_ = add_button(column, "Edit a copy", "Makes a .grade of it, for all entities that have it.",
                           [this] { copy(true); });
        column->addWidget(stack_, 1);

        auto* stack = new QVBoxLayout(stack_);
        stack->setContentsMargins(0, 0, 0, 0);
        stack->setSpacing(4);
        stack->addWidget(layers_);
        add_layer_buttons(stack, commands);
        auto* pages = new QWidget;
        pages_ = new QVBoxLayout(pages);
        pages_->setContentsMargins(0, 2, 0, 0);
        auto* rule = new QFrame;
        rule->setFrameShape(QFrame::HLine);
        rule->setFrameShadow(QFrame::Sunken);
        pages_->addWidget(rule);
        pages_->addWidget(reach_ = new_reach_page(session));
        pages_->addStretch(1);
        stack->addWidget(scrolling(pages), 1);

        session.on_change([this] { refresh(); });
        session.on_picture(this, [this] { show_counts(); });
        after_each_step(session.editor(), this, [this] { list_grades(); });
        refresh();
    }

private:
    void add_head(QVBoxLayout* column, const Commands& commands) {
        auto* row = new QHBoxLayout;
        column->addLayout(row);
        names_->setObjectName("grade");
        names_->setPlaceholderText("Choose a grade");
        names_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        names_->setMaxVisibleItems(24);
        connect(names_, &QComboBox::activated, this,
                [this] { session_.open(names_->currentData().toString().toStdString()); });
        row->addWidget(names_, 1);
        add_button(row, "New", "Makes an empty grade.", [&commands] { commands.find("New grade")->trigger(); });

        auto* menu = new QMenu(this);
        menu->addAction("Duplicate", this, [this] { copy(false); });
        for (const char* name : {"Rename the grade", "Import a grade", "Export the grade",
                                 "Give the grade to the selection", "Give the grade to the whole level"})
            menu->addAction(commands.find(name));
        QMenu* sizes = menu->addMenu("Table size");
        for (const int size : {17, 33, 65}) {
            QAction* action = sizes->addAction(QString::number(size) + "³", this, [this, size] {
                session_.edit("Table size", [size](Grade& grade) { grade.size = size; });
            });
            action->setCheckable(true);
            connect(sizes, &QMenu::aboutToShow, action,
                    [=, this] { action->setChecked(session_.grade().size == size); });
        }
        add_button(row, "More", {}, [] {})->setMenu(menu);

        alone_->setToolTip("While this panel is open the view shows this grade in full, in the place of the level's.");
        alone_->setObjectName("alone");
        connect(alone_, &QCheckBox::clicked, this, [this] { set_preview(); });
        alone_->setChecked(session_.preview().alone);
        column->addWidget(alone_);
    }

    void add_layer_buttons(QVBoxLayout* column, const Commands& commands) {
        auto* row = new QHBoxLayout;
        row->setSpacing(3);
        column->addLayout(row);
        auto* kinds = new QMenu(this);
        for (const AdjustmentKind& kind : adjustment_kinds()) {
            if (std::holds_alternative<TableLayer>(kind.neutral)) continue;
            kinds->addAction(to_qt(kind.title), this, [this, &kind] {
                session_.add_layers("Add layer", {{std::string(kind.title), kind.neutral}});
            });
        }
        kinds->addAction("LUT or curves from a file…", commands.find("Import a grade"), &QAction::trigger);
        QPushButton* add = add_button(row, "Add", "A new layer above this one.", [] {});
        add->setObjectName("Add layer");
        add->setMenu(kinds);
        add->setMinimumWidth(add->minimumWidth() + 20);
        const auto add_action = [&](const QString& text, const QString& tip, const std::function<void()>& work) {
            layer_buttons_.push_back(add_button(row, text, tip, work));
            layer_buttons_.back()->setObjectName(text);
        };
        add_action("▲", "Moves it up, so that it acts later.",
                   [this] { layers_->move_layer(session_.current(), session_.current() + 1); });
        add_action("▼", "Moves it down.", [this] { layers_->move_layer(session_.current(), session_.current() - 1); });
        add_action("Copy", "Adds a copy of it.", [this] { layers_->clone_layer(); });
        add_action("Reset", "Makes it neutral.", [this] {
            session_.edit_layer("Reset layer", [](GradeLayer& layer) {
                layer = {layer.name, adjustment_kinds()[layer.adjustment.index()].neutral};
            });
        });
        add_action("Delete", "Removes it.", [this] { layers_->remove_layer(); });
    }

    void copy(bool in_its_place) {
        const std::string old = session_.name();
        if (old.empty()) return;
        session_.create("Copy grade", std::filesystem::path(old).stem().string(), session_.grade(), old,
                        [&](Transaction& edit, const std::string& name) {
                            if (in_its_place) replace_grade(edit, old, name);
                        });
    }

    void set_preview() { session_.set_preview({isVisible(), alone_->isChecked(), session_.preview().range}); }
    void hideEvent(QHideEvent* /*event*/) override { set_preview(); }
    void showEvent(QShowEvent* /*event*/) override {
        const std::vector<GradeZone>& zones = session_.editor().project().scene().grades;
        const std::vector<float>& weights = session_.view().fader().weights();
        const auto heaviest = std::ranges::max_element(weights);
        if (session_.name().empty() && !weights.empty() && weights.size() == zones.size() && *heaviest > 0)
            session_.open(zones[heaviest - weights.begin()].file);
        set_preview();
        list_grades();
    }

    void list_grades() {
        if (!isVisible()) return;
        names_->clear();
        for (const std::string& name : grades_of(session_.editor().project(), session_.name()))
            names_->addItem(to_qt(std::filesystem::path(name).filename().string()), to_qt(name));
        names_->setCurrentIndex(names_->findData(to_qt(asset_key(session_.name()))));
        if (names_->currentIndex() < 0) names_->setCurrentIndex(names_->findData(to_qt(session_.name())));
        names_->setToolTip(plain_tip(to_qt(session_.name())));
    }

    void refresh() {
        if (names_->toolTip() != to_qt(session_.name())) list_grades();
        const bool fixed = !session_.name().empty() && !session_.editable() && session_.error().empty();
        note_->setText(session_.name().empty() ? "Choose a grade, make a new one, or select a color_correction."
                       : fixed                 ? "Only a .grade in a content folder is edited in place."
                                               : to_qt(session_.error()));
        note_->setVisible(!note_->text().isEmpty());
        copy_->setVisible(fixed);
        stack_->setEnabled(session_.editable());
        layers_->refresh();

        const GradeLayer* layer = session_.layer();
        for (QPushButton* button : layer_buttons_) button->setEnabled(layer != nullptr);
        for (std::size_t kind = 0; kind < kind_pages_.size(); ++kind) {
            const bool shown = layer != nullptr && layer->adjustment.index() == kind;
            LayerPage*& page = kind_pages_[kind];
            if (shown && page == nullptr) pages_->insertWidget(0, page = new_adjustment_page(session_, kind));
            if (shown) page->refresh();
            if (page != nullptr) page->setVisible(shown);
        }
        reach_->parentWidget()->setVisible(layer != nullptr);
        if (layer != nullptr) reach_->refresh();
    }

    void show_counts() {
        const LayerPage* page =
            session_.layer() != nullptr ? kind_pages_[session_.layer()->adjustment.index()] : nullptr;
        if (page != nullptr && page->show_counts && !session_.editor().workspace().editing())
            page->show_counts(count_channels(session_.entering_layer(session_.ungraded()).pixels));
    }

    GradeSession& session_;
    QComboBox* names_ = new QComboBox;
    QCheckBox* alone_ = new QCheckBox("Show this grade alone");
    QLabel* note_ = new_note();
    QPushButton* copy_ = nullptr;
    QWidget* stack_ = new QWidget;
    LayerList* layers_;
    std::vector<QPushButton*> layer_buttons_;
    QVBoxLayout* pages_ = nullptr;
    std::array<LayerPage*, std::variant_size_v<Adjustment>> kind_pages_{};
    LayerPage* reach_ = nullptr;
};

}  // namespace

QWidget* new_grade_panel(GradeSession& session, const Commands& commands) {
    return new GradePanel(session, commands);
}

}  // namespace sconce
