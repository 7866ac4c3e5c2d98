#include "app/ui/dock.h"

#include <QLayout>
#include <algorithm>

#include "app/ui/qt_support.h"

namespace sconce {

QDockWidget* new_dock(QMainWindow& window, const QString& title, QWidget* content, Qt::DockWidgetArea area) {
    auto* dock = new QDockWidget(title);
    dock->setObjectName(title);
    dock->setWidget(content);
    window.addDockWidget(area, dock);

    QTimer* retitle = deferred(dock, 0, [&window, dock] {
        const bool tabbed =
            !dock->isFloating() && !std::ranges::all_of(window.tabifiedDockWidgets(dock), &QWidget::isHidden);
        QWidget* blank = dock->titleBarWidget();
        if (tabbed == (blank != nullptr)) return;
        dock->setTitleBarWidget(tabbed ? new QWidget : nullptr);
        delete blank;
    });
    retitle->setObjectName("retitle");
    // Whether it is tabbed also changes when another dock leaves.
    const auto retitle_all = [&window] {
        for (QTimer* timer : window.findChildren<QTimer*>("retitle")) timer->start();
    };
    QObject::connect(dock, &QDockWidget::visibilityChanged, retitle, retitle_all);
    QObject::connect(dock, &QDockWidget::dockLocationChanged, retitle, retitle_all);
    QObject::connect(dock, &QDockWidget::topLevelChanged, retitle, retitle_all);
    return dock;
}

void show_in_front(QMainWindow& window, QDockWidget& dock) {
    dock.show();
    window.layout()->activate();  // Until then it has no tab to raise.
    dock.raise();
}

}  // namespace sconce
