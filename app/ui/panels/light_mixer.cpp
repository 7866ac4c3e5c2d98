// Every light of the level in one list, with solo and mute.

#include <QHeaderView>
#include <QLabel>
#include <QTreeWidget>
#include <QVBoxLayout>

#include "app/ui/panels/key_fields.h"
#include "app/ui/panels/panel_keys.h"
#include "app/ui/panels/panels.h"
#include "app/ui/qt_support.h"
#include "colorgrade/srgb.h"
#include "entities/base/text.h"
#include "entities/level/file_ids.h"

namespace sconce {
namespace {

enum Column : std::uint8_t { name_column, brightness_column, solo_column, mute_column };

class LightMixer : public QWidget {
public:
    explicit LightMixer(Editor& editor) : editor_(editor), column_(new QVBoxLayout(this)) {
        column_->setContentsMargins(6, 6, 6, 6);
        column_->addWidget(list_, 1);
        column_->addWidget(controls_);
        (new QVBoxLayout(controls_))->setContentsMargins({});
        list_->setObjectName("lights");
        list_->setHeaderLabels({"Light", "Brightness", "Solo", "Mute"});
        list_->setRootIsDecorated(false);
        list_->setUniformRowHeights(true);
        list_->setToolTip("Solo and mute change only the preview. Double-click a light to go there.");
        list_->header()->setStretchLastSection(false);
        list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        list_->header()->setSectionResizeMode(name_column, QHeaderView::Stretch);

        connect(list_, &QTreeWidget::itemChanged, this, &LightMixer::silence);
        connect(list_, &QTreeWidget::itemSelectionChanged, this, &LightMixer::select_marked);
        connect(list_, &QTreeWidget::itemClicked, this, &LightMixer::select_marked);
        const auto select_all = [this] { editor_.workspace().select({lights_.begin(), lights_.end()}); };
        set_panel_keys(*list_, {.select_all = select_all, .lists_objects = true});
        connect(list_, &QTreeWidget::itemDoubleClicked, this, [this](QTreeWidgetItem*, int column) {
            if (column < solo_column) Q_EMIT editor_.frame_requested(editor_.workspace().selection_bounds().grown(96));
        });
        connect(&editor, &Editor::opened, this, [this] {
            const QSignalBlocker quiet(list_);
            list_->clear();
            controlled_.reset();
            drop_controls();
            lights_.clear();
        });
        after_each_step(editor, this, [this] { refresh(); });
    }

private:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

    /// The marked row is always the light that the controls change. Solo and Mute leave the selection alone.
    void select_marked() {
        const QList<QTreeWidgetItem*> marked = list_->selectedItems();
        if (marked.empty() || list_->currentColumn() >= solo_column) return mark_selected();
        editor_.workspace().select({lights_.at(list_->indexOfTopLevelItem(marked.front()))});
    }

    void mark_selected() {
        const QSignalBlocker quiet(list_);
        for (int row = 0; const ObjectId id : lights_)
            list_->topLevelItem(row++)->setSelected(editor_.workspace().selected().contains(id));
    }

    void refresh() {
        const QSignalBlocker quiet(list_);
        std::map<ObjectId, glm::vec3> colors;
        for (const DynamicLight& light : editor_.project().scene().ambience.lights)
            colors.emplace(light.entity, light.color);
        for (const Light& light : editor_.project().scene().lighting.lights) colors.emplace(light.entity, light.color);
        if (!isVisible() && editor_.silenced().empty()) return;

        // Rows keep their ticks for as long as their lights exist.
        for (auto row = static_cast<int>(lights_.size()); row-- > 0;) {
            if (colors.contains(lights_[row])) continue;
            delete list_->takeTopLevelItem(row);
            lights_.erase(lights_.begin() + row);
        }
        for (int row = 0; const auto& [id, color] : colors) {
            if (row == std::ssize(lights_) || lights_[row] != id) {
                lights_.insert(lights_.begin() + row, id);
                list_->insertTopLevelItem(row, new QTreeWidgetItem);
                for (const int column : {solo_column, mute_column})
                    list_->topLevelItem(row)->setCheckState(column, Qt::Unchecked);
            }
            describe(*list_->topLevelItem(row++), id, color);
        }
        mark_selected();
        silence();
        show_controls();
    }

    void describe(QTreeWidgetItem& item, ObjectId id, const glm::vec3& color) {
        const Entity& entity = *editor_.level().find<Entity>(id);
        const std::vector<double> numbers = parse_numbers(entity.value(entity.find("Intensity") != nullptr ? "Intensity"
                                                                       : entity.find("_light") != nullptr  ? "_light"
                                                                                                           : "light"))
                                                .value_or(std::vector<double>());
        item.setText(name_column,
                     entity.name().empty()
                         ? QString("%1 %2").arg(to_qt(entity.classname())).arg(to_qt(format_file_id(entity.file_id())))
                         : to_qt(entity.name()));
        item.setData(name_column, Qt::DecorationRole,
                     to_qt(Color(linear_to_srgb(color / std::max({color.r, color.g, color.b, 1e-9F})) * 255.0F, 255)));
        item.setText(brightness_column, numbers.size() % 3 == 1 ? to_qt(format_number(numbers.back())) : "");
        if (editor_.workspace().lone_entity() == id && controlled_ != id) list_->setCurrentItem(&item);
    }

    void silence() {
        const auto ticked = [&](std::size_t row, int column) {
            return list_->topLevelItem(static_cast<int>(row))->checkState(column) == Qt::Checked;
        };
        bool any_solo = false;
        for (std::size_t row = 0; row < lights_.size(); ++row) any_solo |= ticked(row, solo_column);
        ObjectIds silenced;
        for (std::size_t row = 0; row < lights_.size(); ++row) {
            if (any_solo ? !ticked(row, solo_column) : ticked(row, mute_column)) silenced.insert(lights_[row]);
        }
        editor_.silence(std::move(silenced));
    }

    /// They are hidden at once: until they are deleted they would still take clicks, and change the light before.
    void drop_controls() {
        for (const auto& [key, field] : std::exchange(fields_, {})) {
            field.widget->hide();
            field.widget->deleteLater();
        }
    }

    /// The colour and brightness of the selected light.
    void show_controls() {
        const std::optional<ObjectId> id = editor_.workspace().lone_entity();
        if (std::exchange(controlled_, id) != id) {
            drop_controls();
            const EntityClass* described =
                id ? editor_.workspace().class_of(*editor_.level().find<Entity>(*id)) : nullptr;
            for (const char* name : {"_light", "_color", "light", "LightColor", "Intensity"}) {
                const KeyDefinition* key = described != nullptr ? described->find_key(name) : nullptr;
                if (key == nullptr) continue;
                QWidget* field = fields_.emplace_back(*key, make_key_field(*key, {*id}, editor_)).second.widget;
                controls_->layout()->addWidget(field);
                field->show();  // Qt would do so only after the input that is waiting.
            }
        }
        for (const auto& [key, field] : fields_) field.show(shown_value(editor_.workspace(), {*id}, key));
    }

    Editor& editor_;
    QVBoxLayout* column_;
    QTreeWidget* list_ = new QTreeWidget;
    QWidget* controls_ = new QWidget;
    std::vector<ObjectId> lights_;  ///< By row.
    std::optional<ObjectId> controlled_;
    std::vector<std::pair<KeyDefinition, KeyField>> fields_;
};

}  // namespace

QWidget* new_light_mixer(Editor& editor) {
    return new LightMixer(editor);
}

}  // namespace sconce
