#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QVBoxLayout>

#include "app/ui/dialogs/dialogs.h"
#include "app/ui/panels/panels.h"
#include "app/ui/qt_support.h"

namespace sconce {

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
        for (const auto& [name, entity_class] : editor.project().classes().all()) {
            if (entity_class.kind != EntityClass::Kind::point || !matches(to_qt(name), search->text())) continue;
            const bool has_icon = std::ranges::count(entity_icons, entity_class.icon) > 0;
            (new QListWidgetItem(icon(has_icon ? entity_class.icon : "entity"), to_qt(entity_class.name), list))
                ->setToolTip(to_qt(entity_class.help));
        }
        list->setCurrentItem(list->findItems(search->text().isEmpty() ? chosen : search->text(), Qt::MatchFixedString)
                                 .value(0, list->item(0)));
    };
    QObject::connect(search, &QLineEdit::textChanged, list, fill);
    QObject::connect(search, &QLineEdit::returnPressed, search, &QWidget::clearFocus);
    QObject::connect(list, &QListWidget::currentTextChanged, list, [&editor](const QString& name) {
        if (!name.isEmpty()) editor.settings.entity_class = name.toStdString();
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
