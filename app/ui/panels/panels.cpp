#include "app/ui/panels/panels.h"

#include <QScrollArea>

#include "app/ui/qt_support.h"

namespace sconce {

void after_each_step(Editor& editor, QWidget* owner, const std::function<void()>& refresh, int milliseconds) {
    QTimer* timer = deferred(owner, milliseconds, [&editor, refresh] {
        if (!editor.workspace().editing()) refresh();
    });
    QObject::connect(&editor, &Editor::changed, timer, qOverload<>(&QTimer::start));
    timer->start();
}

QWidget* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setWidget(content);
    return area;
}

}  // namespace sconce
