#pragma once

#include <QDockWidget>
#include <QMainWindow>

namespace sconce {

/// Adds a dock that has a title bar only while it has no tab, which would name it too and can be dragged as well.
QDockWidget* new_dock(QMainWindow& window, const QString& title, QWidget* content, Qt::DockWidgetArea area);

/// Shows it, in front of any that share its place.
void show_in_front(QMainWindow& window, QDockWidget& dock);

}  // namespace sconce
