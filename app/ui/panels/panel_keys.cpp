#include "app/ui/panels/panel_keys.h"

#include <QAbstractItemView>
#include <QClipboard>
#include <QGuiApplication>

namespace sconce {
namespace {

/// A child of the widget, so that the keys go when it does.
struct Holder : QObject {
    Holder(QWidget& widget, PanelKeys panel_keys) : QObject(&widget), keys(std::move(panel_keys)) {}

    PanelKeys keys;
};

PanelKeys registered_keys(const QWidget& focus) {
    for (const QWidget* widget = &focus; widget != nullptr; widget = widget->parentWidget()) {
        for (const QObject* child : widget->children()) {
            if (const auto* holder = dynamic_cast<const Holder*>(child)) return holder->keys;
        }
    }
    return {};
}

}  // namespace

void set_panel_keys(QWidget& widget, PanelKeys keys) {
    new Holder(widget, std::move(keys));
}

PanelKeys panel_keys_of(QWidget& focus) {
    PanelKeys keys = registered_keys(focus);
    const auto* list = qobject_cast<QAbstractItemView*>(&focus);
    if (list != nullptr && list->currentIndex().isValid() && !keys.copy && !keys.lists_objects)
        keys.copy = [text = list->currentIndex().data().toString()] { QGuiApplication::clipboard()->setText(text); };
    return keys;
}

}  // namespace sconce
