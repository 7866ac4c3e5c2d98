#pragma once

#include <QMainWindow>

#include "app/ui/commands/files.h"

namespace sconce {

class StatusBar;

/// Puts views, menus, tool bars and docks together. The work is done in those.
class MainWindow : public QMainWindow {
public:
    /// `content` is what the command line asked for. Throws GraphicsError.
    MainWindow(std::unique_ptr<Project> project, const ContentOptions& content);
    ~MainWindow() override;

    /// Shows one that deletes itself when it is closed.
    static MainWindow* open_window(std::unique_ptr<Project> project, const ContentOptions& content);

    Editor& editor() { return editor_; }
    ViewGrid& views() const { return *views_; }
    Files& files() { return files_; }

private:
    void add_menus();
    void add_tool_bars();
    void add_docks(QMenu* menu);
    QDockWidget* add_dock(QMenu* menu, const Commands::Spec& spec, QWidget* content, Qt::DockWidgetArea area);
    void show_title();

    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

    Editor editor_;
    ViewGrid* views_;
    StatusBar* status_;
    Commands commands_;
    Files files_;
    QByteArray default_layout_;
};

}  // namespace sconce
