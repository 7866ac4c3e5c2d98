#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QVBoxLayout>

#include "app/ui/dialogs/dialogs.h"
#include "app/ui/panels/panels.h"
#include "app/ui/plain_text.h"
#include "app/ui/qt_support.h"

namespace sconce {

namespace {

/// A class with keys that look good as they are.
struct ReadyMade {
    QString name;
    std::string entity_class;
    std::vector<KeyValue> keys;
};

const std::vector<ReadyMade> ready_made{
    {"Afternoon sun",
     "light_environment",
     {{"_light", "255 238 208 520"}, {"_ambient", "176 202 255 130"}, {"pitch", "-35"}}},
    {"Moonlight",
     "light_environment",
     {{"_light", "170 196 255 40"}, {"_ambient", "110 136 220 10"}, {"pitch", "-50"}}},
    {"Lamp with shadows",
     "newLight_Point",
     {{"LightColor", "255 232 204"},
      {"Intensity", "16000"},
      {"HasShadow", "1"},
      {"LightType", "1"},
      {"ShadowLod", "1"}}},
    {"Sun godrays",
     "newLight_Dir",
     {{"ColorRays", "255 232 196"}, {"ColorInner", "255 250 235"}, {"ColorOuter", "255 215 150"}, {"Exposure", "3"}}},
    {"Lamp godrays",
     "newLight_Point",
     {{"EnableGodRays", "1"},
      {"LightnGodRayMode", "2"},
      {"m_bEnableWorldSpace", "1"},
      {"GodRaysType", "1"},
      {"LightColor", "255 224 180"},
      {"Intensity", "4000"},
      {"Range", "600"},
      {"ColorRays", "255 214 160"},
      {"ColorInner", "255 250 235"},
      {"ColorOuter", "255 190 110"},
      {"DiskRadius", "0.01"},
      {"m_bUseToneMapRays", "0"},
      {"m_bUseToneMapDisk", "0"}}},
    {"Window light",
     "newLight_Spot",
     {{"bTexLight", "1"},
      {"texName", "cookies/window"},
      {"Intensity", "200000"},
      {"theta", "55"},
      {"HasShadow", "1"},
      {"LightType", "1"},
      {"ShadowLod", "1"}}},
    {"Caustic light",
     "newLight_Spot",
     {{"bTexLight", "1"},
      {"texName", "cookies/caustic"},
      {"TexCookieFramesX", "4"},
      {"TexCookieFramesY", "4"},
      {"TexCookieFps", "12"},
      {"LightColor", "200 240 255"},
      {"Intensity", "30000"}}},
};

}  // namespace

QWidget* new_entity_palette(Editor& editor) {
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(6, 6, 6, 6);
    QLineEdit* search = new_search_field("Find an entity");
    auto* list = new QListWidget;
    list->setObjectName("entities");
    column->addWidget(search);
    column->addWidget(list, 1);
    QPushButton* model = add_button(column, "Model…", "The model of new props.", [&editor, page] {
        editor.settings.model = ask_model(page, editor, editor.settings.model).value_or(editor.settings.model);
        Q_EMIT editor.tools_changed();
    });
    model->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    const auto fill = [&editor, list, search] {
        const QString chosen = to_qt(editor.settings.entity_class);
        list->clear();
        const auto add_class = [&](const QString& name, const EntityClass& own) {
            const bool has_icon = std::ranges::count(entity_icons, own.icon) > 0;
            (new QListWidgetItem(icon(has_icon ? own.icon : "entity"), name, list))
                ->setToolTip(plain_tip(to_qt(own.help)));
        };
        const auto add_classes = [&](bool by_name) {
            for (const auto& [name, own] : editor.project().classes().all()) {
                if (own.kind == EntityClass::Kind::point && matches(to_qt(name), search->text()) == by_name &&
                    matches(to_qt(name + ' ' + own.help), search->text()))
                    add_class(to_qt(own.name), own);
            }
        };
        add_classes(true);
        for (const ReadyMade& own : ready_made) {
            if (matches(own.name, search->text()))
                add_class(own.name, *editor.project().classes().find(own.entity_class));
        }
        add_classes(false);  // Those whose description matches.
        list->setCurrentItem(list->findItems(search->text().isEmpty() ? chosen : search->text(), Qt::MatchFixedString)
                                 .value(0, list->item(0)));
    };
    QObject::connect(search, &QLineEdit::textChanged, list, fill);
    QObject::connect(&editor, &Editor::opened, list, fill);  // Each level has its own FGDs.
    QObject::connect(list, &QListWidget::currentTextChanged, list, [&editor](const QString& name) {
        const auto own = std::ranges::find(ready_made, name, &ReadyMade::name);
        if (!name.isEmpty())
            editor.settings.entity_class = own != ready_made.end() ? own->entity_class : name.toStdString();
        editor.settings.entity_keys = own != ready_made.end() ? own->keys : std::vector<KeyValue>();
        Q_EMIT editor.tools_changed();
    });
    QObject::connect(&editor, &Editor::tools_changed, model, [&editor, model] {
        const EntityClass* chosen = editor.project().classes().find(editor.settings.entity_class);
        model->setVisible(chosen != nullptr && chosen->find_key("model") != nullptr);
        model->setText(editor.settings.model.name.empty() ? "Choose a model…"
                                                          : to_qt(editor.settings.model.name).section('/', -1) + "…");
    });
    fill();
    return page;
}

}  // namespace sconce
