#include "app/ui/plain_text.h"

#include <QEvent>
#include <QLabel>
#include <QObject>
#include <QString>

namespace sconce {

namespace {

class LabelGuard : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* target, QEvent* event) override {
        auto* label = event->type() == QEvent::Polish ? qobject_cast<QLabel*>(target) : nullptr;
        if (label != nullptr && label->textFormat() == Qt::AutoText && label->windowType() != Qt::ToolTip)
            label->setTextFormat(Qt::PlainText);
        return false;
    }
};

}  // namespace

void keep_labels_plain(QObject& application) {
    application.installEventFilter(new LabelGuard(&application));
}

QString plain_tip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

}  // namespace sconce
