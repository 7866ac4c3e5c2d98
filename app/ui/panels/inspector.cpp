// The keys of the selected entities, or of the world, with controls that the FGD describes.

#include <QComboBox>
#include <QEvent>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedWidget>

#include "app/ui/commands/commands.h"
#include "app/ui/panels/key_fields.h"
#include "app/ui/panels/panels.h"
#include "app/ui/panels/raw_keys.h"
#include "app/ui/qt_support.h"
#include "entities/base/text.h"
#include "entities/classes/shared_keys.h"

namespace sconce {
namespace {

class Inspector : public QWidget {
public:
    Inspector(Editor& editor, const Commands& commands)
        : editor_(editor), raw_(new RawKeys(editor)), form_area_(static_cast<QScrollArea*>(scrolling(new QWidget))) {
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(6, 6, 6, 4);
        auto* header = new QHBoxLayout;
        class_box_->setObjectName("class");
        class_box_->setEditable(true);
        class_box_->setInsertPolicy(QComboBox::NoInsert);
        class_box_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        class_box_->setToolTip("The entity's class. Its keys stay when this changes.");
        header->addWidget(class_box_, 1);
        raw_button_ =
            add_button(header, "Raw", "Shows every key as text. The last row adds one; an emptied name removes one.",
                       [this] { refresh(); });
        raw_button_->setCheckable(true);
        column->addLayout(header);
        column->addWidget(search_);
        connect(search_, &QLineEdit::textChanged, this, &Inspector::filter);
        pages_->addWidget(form_area_);
        pages_->addWidget(raw_);
        column->addWidget(pages_, 1);
        help_->setFixedHeight(3 * fontMetrics().lineSpacing());
        help_->setAlignment(Qt::AlignTop);
        column->addWidget(help_);

        connect(class_box_, &QComboBox::textActivated, this, &Inspector::set_class);
        connect(class_box_->lineEdit(), &QLineEdit::returnPressed, this,
                [this] { set_class(class_box_->currentText()); });
        QTimer* timer = deferred(this, 0, [this] { refresh(); });
        connect(&editor, &Editor::changed, timer, qOverload<>(&QTimer::start));
        connect(&editor, &Editor::opened, this, [this] { built_for_.reset(); });
        connect(commands.find("Tie to entity"), &QAction::triggered, this, [this, &commands] {
            refresh();
            if (!class_box_->isEnabled() || editor_.level().solids_of(*entities_.begin()).empty()) return;  // Refused.
            commands.find("Properties")->trigger();
            activateWindow();
            class_box_->setFocus();
            class_box_->lineEdit()->selectAll();
        });
        refresh();
    }

private:
    using Subject = std::map<ObjectId, const EntityClass*>;

    /// With only brushes selected there is none.
    Subject subject() const {
        const Workspace& workspace = editor_.workspace();
        Subject entities;
        for (const ObjectId id : workspace.selected().empty() ? ObjectIds{ObjectId::world} : workspace.selected()) {
            if (const auto* entity = workspace.level().find<Entity>(id))
                entities.emplace(id, workspace.class_of(*entity));
        }
        return entities;
    }

    void refresh() {
        if (const Subject now = subject(); std::exchange(built_for_, now) != now) build(now);
        for (const auto& [key, field] : fields_) field.show(shown_value(editor_.workspace(), entities_, key));
        const QString classname = to_qt(shared_value(editor_.level(), entities_, "classname").value_or(""));
        // Setting the same text would drop its selection.
        if (!class_box_->lineEdit()->isModified() && class_box_->currentText() != classname)
            class_box_->setCurrentText(classname);
        class_box_->lineEdit()->setPlaceholderText(entities_.empty() ? "" : "mixed");
        if (brushes_note_ != nullptr) describe_brushes();
        pages_->setCurrentIndex(raw_button_->isChecked() && !entities_.empty() ? 1 : 0);
        search_->setVisible(is_long() && pages_->currentIndex() == 0);
        if (pages_->currentIndex() == 1) raw_->show_entities(entities_);
    }

    void build(const Subject& subject) {
        entities_.clear();
        std::vector<const EntityClass*> classes;
        for (const auto& [id, described] : subject) {
            entities_.insert(id);
            if (std::ranges::count(classes, described) == 0) classes.push_back(described);
        }
        fields_.clear();
        brushes_note_ = nullptr;
        const bool world = entities_.contains(ObjectId::world);
        const bool points = !world && !entities_.empty() && editor_.level().solids_of(*entities_.begin()).empty();
        class_box_->clear();
        class_box_->setEnabled(!world && !entities_.empty());
        for (const auto& [name, entity_class] : editor_.project().classes().all()) {
            if (name != "worldspawn" &&
                entity_class.kind == (points ? EntityClass::Kind::point : EntityClass::Kind::solid))
                class_box_->addItem(to_qt(entity_class.name));
        }

        auto* page = new QWidget;
        auto* rows = new QFormLayout(page);
        rows->setContentsMargins(0, 2, 4, 2);
        rows->setVerticalSpacing(4);
        const EntityClass* first = subject.empty() ? nullptr : subject.begin()->second;
        if (subject.empty()) rows->addRow(brushes_note_ = new_note());
        if (points) add_row(*rows, {"origin", KeyType::vector, "Position", "0 0 0", "Where it stands: x, y and z."});
        for (const KeyDefinition& key : shared_keys(classes)) {
            if (key.name != "origin") add_row(*rows, key);
        }
        if (first == nullptr && !subject.empty())
            rows->addRow(new_note("Sconce does not know this class, and keeps its keys as they are. Raw shows them."));
        help_->setText(subject.size() > 1 ? QString("%1 entities. A change goes to all of them.").arg(subject.size())
                       : first != nullptr ? to_qt(first->help)
                                          : "");
        form_area_->takeWidget()->deleteLater();
        form_area_->setWidget(page);
        filter();
    }

    void filter() {
        auto* rows = static_cast<QFormLayout*>(form_area_->widget()->layout());
        for (const auto& [key, field] : fields_)
            rows->setRowVisible(field.widget,
                                !is_long() || matches(to_qt(key.name + ' ' + key.label), search_->text()));
    }

    bool is_long() const { return fields_.size() > 16; }

    void add_row(QFormLayout& rows, const KeyDefinition& key) {
        const KeyField field = make_key_field(key, entities_, editor_);
        add_key_row(rows, key, field.widget);
        for (QWidget* widget : {rows.labelForField(field.widget), field.widget}) widget->installEventFilter(this);
        fields_.emplace_back(key, field);
    }

    bool eventFilter(QObject* target, QEvent* event) override {
        if (event->type() == QEvent::Enter) help_->setText(static_cast<QWidget*>(target)->whatsThis());
        return false;
    }

    void describe_brushes() {
        const Workspace& workspace = editor_.workspace();
        const auto count = std::ranges::count_if(
            workspace.selected(), [&](ObjectId id) { return workspace.level().find<Solid>(id) != nullptr; });
        const Bounds box = workspace.selection_bounds();
        brushes_note_->setText(
            QString(
                "%1 %2, from %3 to %4.\n\nBrushes have no keys of their own. Object > Tie to entity gives them some.")
                .arg(count)
                .arg(count == 1 ? "brush" : "brushes", to_qt(format_vector(rounded(box.min, 2))),
                     to_qt(format_vector(rounded(box.max, 2)))));
    }

    void set_class(const QString& name) {
        if (name.isEmpty()) return;
        class_box_->lineEdit()->setModified(false);
        editor_.edit("Set class", [&](Transaction& edit) {
            change_class(edit, entities_, name.toStdString(), editor_.project().classes());
        });
    }

    Editor& editor_;
    QComboBox* class_box_ = new QComboBox;
    QLineEdit* search_ = new_search_field("Find a key");
    QPushButton* raw_button_;
    QStackedWidget* pages_ = new QStackedWidget;
    RawKeys* raw_;
    QScrollArea* form_area_;
    QLabel* help_ = new_note();
    QLabel* brushes_note_ = nullptr;

    std::optional<Subject> built_for_;
    ObjectIds entities_;
    std::vector<std::pair<KeyDefinition, KeyField>> fields_;
};

}  // namespace

QWidget* new_inspector(Editor& editor, const Commands& commands) {
    return new Inspector(editor, commands);
}

}  // namespace sconce
