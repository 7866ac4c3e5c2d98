// Edits the VMT of the current material, live.

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QShowEvent>
#include <QStackedWidget>
#include <QTimer>
#include <QVBoxLayout>
#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "app/project/resources.h"
#include "app/ui/panels/key_fields.h"
#include "app/ui/panels/panels.h"
#include "app/ui/qt_support.h"
#include "entities/base/text.h"
#include "entities/edit/organise.h"
#include "io/fgd/fgd_reader.h"

namespace sconce {
namespace {

class ShadingPanel : public QWidget {
public:
    explicit ShadingPanel(Editor& editor) : editor_(editor) {
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(6, 6, 6, 4);
        column->addWidget(title_);
        column->addWidget(groups_);
        column->addWidget(pages_, 1);
        groups_->setObjectName("groups");
        connect(groups_, &QComboBox::currentIndexChanged, pages_, &QStackedWidget::setCurrentIndex);

        EntityClasses classes;
        read_fgd(resource_folder() / "materials.fgd", classes, editor.project().warnings());
        for (const auto& [name, group] : classes.all()) add_page(group);

        QTimer* timer = deferred(this, 0, [this] { refresh(); });
        connect(&editor, &Editor::changed, timer, qOverload<>(&QTimer::start));
        connect(&editor, &Editor::tools_changed, timer, qOverload<>(&QTimer::start));
    }

private:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

    std::string file() const { return "materials/" + asset_key(editor_.settings.material) + ".vmt"; }

    /// A bare image starts with an empty block.
    std::string text() const {
        const std::string own = editor_.project().library().text_of(file()).value_or("");
        return own.empty() ? "LightmappedGeneric\n{\n}\n" : own;
    }

    VmtKeys keys() const {
        const VmtKeys own(text(), file());
        return own.shader() == "patch" ? editor_.project().library().material_keys(asset_key(editor_.settings.material))
                                       : own;
    }

    /// Without brackets, as the controls have it.
    static std::string value_of(const VmtKeys& keys, const KeyDefinition& key) {
        if (key.name == "shader") {
            const auto known =
                std::ranges::find_if(key.choices, [&](const auto& own) { return same_name(own.value, keys.shader()); });
            return known != key.choices.end() ? known->value : keys.shader();
        }
        if (!keys.has(key.name)) return key.default_value;
        const bool listed = key.type == KeyType::color1 || key.type == KeyType::vector;
        return listed ? format_vector(rounded(keys.vector(key.name, glm::vec3(0)), 4)) : keys.word(key.name);
    }

    void write(Transaction& edit, const KeyDefinition& key, const Rewrite& rewrite) const {
        try {
            std::string value(trim(rewrite(value_of(keys(), key))));
            const bool listed = key.type == KeyType::color1 || key.type == KeyType::vector;
            if (listed && !value.empty() && !value.starts_with('[') && !value.starts_with('{'))
                value = "[" + value + "]";
            const std::string changed = with_vmt_key(text(), file(), key.name, value);
            const VmtKeys alone(with_vmt_key("shader {}", file(), key.name, value), file());
            if (key.type == KeyType::text) alone.transform(key.name);
            if (listed || key.type == KeyType::number || key.type == KeyType::color255) alone.numbers(key.name);
            set_draft(edit, file(), changed);
        } catch (const InputError& error) {
            throw EditRefused(error.what());
        }
    }

    void add_page(const EntityClass& group) {
        auto* page = new QWidget;
        auto* rows = new QFormLayout(page);
        rows->setContentsMargins(0, 2, 4, 2);
        rows->setVerticalSpacing(4);
        for (const KeyDefinition& key : group.keys) {
            const auto change = [this, key](Transaction& edit, const Rewrite& rewrite) { write(edit, key, rewrite); };
            add_key_row(*rows, key, fields_.emplace_back(key, make_key_field(key, {}, editor_, change)).second.widget);
        }
        pages_->addWidget(scrolling(page));
        groups_->addItem(to_qt(group.help));
    }

    void refresh() {
        if (!isVisible()) return;
        const bool tool = asset_key(editor_.settings.material).starts_with("tools/");
        pages_->setEnabled(!tool);
        title_->setText(to_qt(editor_.settings.material + (tool ? " is a tool texture." : ", saved with the level.")));
        try {
            const VmtKeys shown = keys();
            for (const auto& [key, field] : fields_) field.show(value_of(shown, key));
        } catch (const InputError& error) {
            title_->setText(error.what());
        }
    }

    Editor& editor_;
    QLabel* title_ = new_note();
    QComboBox* groups_ = new QComboBox;
    QStackedWidget* pages_ = new QStackedWidget;
    std::vector<std::pair<KeyDefinition, KeyField>> fields_;
};

}  // namespace

QWidget* new_shading_panel(Editor& editor) {
    return new ShadingPanel(editor);
}

}  // namespace sconce
