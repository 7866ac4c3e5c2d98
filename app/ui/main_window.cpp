#include "app/ui/main_window.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>

#include "app/ui/dialogs/dialogs.h"
#include "app/ui/dock.h"
#include "app/ui/exposure_control.h"
#include "app/ui/grading/grading.h"
#include "app/ui/panels/panel_input.h"
#include "app/ui/panels/panels.h"
#include "app/ui/qt_support.h"
#include "app/ui/status_bar.h"
#include "app/ui/views/view_grid.h"
#include "io/files/file_names.h"

namespace sconce {
namespace {

constexpr int dock_width = 330;

std::filesystem::path dropped_level(const QDropEvent& event) {
    const std::filesystem::path file = event.mimeData()->urls().value(0).toLocalFile().toStdString();
    return extension_of(file) == ".vmf" || extension_of(file) == ".map" ? file : "";
}

void leave_grading(const Commands& commands) {
    if (QAction* workspace = commands.find("Grading workspace"); workspace->isChecked()) workspace->trigger();
}

}  // namespace

MainWindow::MainWindow(std::unique_ptr<Project> project, const ContentOptions& content)
    : editor_(std::move(project)),
      views_(new ViewGrid(editor_)),
      status_(new StatusBar(editor_)),
      commands_(*this, *views_, editor_),
      files_(*this, editor_, content) {
    setCentralWidget(views_);
    setStatusBar(status_);
    setAcceptDrops(true);
    add_menus();
    add_tool_bars();
    route_panel_input(*this, commands_, editor_, *views_);
    views_->on_hover = [this](const Pointer& pointer) { status_->show_pointer(pointer); };
    connect(&editor_, &Editor::changed, this, &MainWindow::show_title);
    show_title();
    files_.remember();

    default_layout_ = saveState();
    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray())) {
        resize(screen()->availableSize());
        setWindowState(Qt::WindowMaximized);
    }
    restoreState(settings.value("window/docks").toByteArray());
    for (int i = 0; QSplitter * splitter : findChildren<QSplitter*>())
        splitter->restoreState(settings.value(QString("window/split%1").arg(i++)).toByteArray());
    views_->active().widget().setFocus();
}

MainWindow::~MainWindow() {
    // The widgets refer to the editor, so they go first.
    editor_.disconnect();
    while (auto* child = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly)) delete child;
}

MainWindow* MainWindow::open_window(std::unique_ptr<Project> project, const ContentOptions& content) {
    auto* window = new MainWindow(std::move(project), content);
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    QTimer::singleShot(200, window, [window] {  // A window manager puts the main window over docks that came first.
        for (QDockWidget* dock : window->findChildren<QDockWidget*>()) {
            if (dock->window() != window && dock->isVisible()) dock->window()->raise();
        }
    });
    return window;
}

void MainWindow::add_menus() {
    files_.add_commands(commands_, menuBar()->addMenu("&File"));
    QMenu* edit = menuBar()->addMenu("&Edit");
    add_edit_commands(commands_, edit, editor_, *views_);
    add_tool_commands(commands_, menuBar()->addMenu("&Tools"), editor_, *views_);
    QMenu* object = menuBar()->addMenu("&Object");
    add_object_commands(commands_, object, editor_, *views_);
    add_view_commands(commands_, menuBar()->addMenu("&View"), editor_, *views_);
    add_light_commands(commands_, menuBar()->addMenu("&Lighting"), editor_, *views_);
    add_camera_effect_commands(commands_, menuBar()->addMenu("&Camera"), editor_, *views_);
    QMenu* colour = menuBar()->addMenu("Colou&r");
    add_play_commands(commands_, menuBar()->addMenu("Pla&y"), editor_, *views_);
    for (LevelView* view : views_->views()) view->on_menu = [object] { object->popup(QCursor::pos()); };

    QMenu* window = menuBar()->addMenu("&Window");
    add_docks(window);
    add_grading(*this, commands_, colour, editor_, *views_,
                [=, this](const Commands::Spec& spec, QWidget* content, Qt::DockWidgetArea area) {
                    return add_dock(colour, spec, content, area);
                });
    window->addSeparator();
    commands_.add(window, {"&Reset layout"}, [this] {
        leave_grading(commands_);
        restoreState(default_layout_);
    });
    commands_.add(window, {"&Command palette…", "Ctrl+P; Ctrl+Shift+P; F1", "", "Finds any command by name."},
                  [this] { run_command_palette(this, commands_); });
    commands_.add(window, {"&Keys…", "", "", "Lists and changes the keys of all commands."},
                  [this] { run_key_bindings(this, commands_); });
}

void MainWindow::add_tool_bars() {
    const auto add_bar = [this](const QString& name, Qt::ToolBarArea area, int icon_size, const QStringList& commands) {
        auto* bar = new QToolBar(name);
        bar->setObjectName(name);
        bar->setMovable(false);
        bar->setIconSize({icon_size, icon_size});
        for (const QString& command : commands)
            command.isEmpty() ? static_cast<void>(bar->addSeparator()) : bar->addAction(commands_.find(command));
        addToolBar(area, bar);
        return bar;
    };
    add_bar("Tools", Qt::LeftToolBarArea, 26,
            {"Select tool", "Block tool", "Entity tool", "Clip tool", "Vertex tool", "Face tool", "Terrain tool",
             "Cordon tool"});
    QToolBar* top = add_bar("Commands", Qt::TopToolBarArea, 20,
                            {"New",
                             "Open",
                             "Save",
                             "Export",
                             "",
                             "Undo",
                             "Redo",
                             "",
                             "Finer grid",
                             "Coarser grid",
                             "Snap to grid",
                             "Texture lock",
                             "Ignore groups",
                             "",
                             "Carve",
                             "Hollow",
                             "Group",
                             "Ungroup",
                             "Hide",
                             "Show all",
                             "",
                             "Lit",
                             "Light only",
                             "Textured",
                             "Wireframe",
                             "",
                             "Show tool brushes",
                             "Show entity icons",
                             "Show colour grades",
                             "Maximise view",
                             "Pause baking",
                             "Switch baked and dynamic",
                             "Grading workspace",
                             "Walk",
                             ""});
    add_exposure(top, editor_);
}

void MainWindow::add_docks(QMenu* menu) {
    constexpr Qt::DockWidgetArea right = Qt::RightDockWidgetArea;
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    setDockOptions(dockOptions() | GroupedDragging);
    setCorner(Qt::BottomRightCorner, right);
    QDockWidget* outliner = add_dock(menu, {"&Outliner"}, new_outliner(editor_), right);
    QDockWidget* properties =
        add_dock(menu, {"&Properties", "Alt+Return; Alt+Enter"}, new_inspector(editor_, commands_), right);
    QDockWidget* tool = add_dock(menu, {"&Tool"}, new_tool_panel(editor_), right);
    tabifyDockWidget(outliner, tool);
    tabifyDockWidget(outliner, add_dock(menu, {"&Visgroups"}, new_visgroups_panel(editor_), right));
    tabifyDockWidget(outliner, add_dock(menu, {"&History"}, new_history_panel(editor_), right));
    QDockWidget* materials = add_dock(menu, {"&Materials", "M"}, new_material_browser(editor_, commands_), right);
    tabifyDockWidget(properties, materials);
    tabifyDockWidget(properties, add_dock(menu, {"&Shading", "Shift+M", "", "Edits the current material."},
                                          new_shading_panel(editor_), right));
    tabifyDockWidget(properties,
                     add_dock(menu, {"&Lights", "L", "", "The light mixer."}, new_light_mixer(editor_), right));
    QDockWidget* problems =
        add_dock(menu, {"Pro&blems", "Alt+P", "", "Checks the level. Click a problem to go there."},
                 new_problems_panel(editor_, [this](std::optional<int> count) { status_->show_problem_count(count); }),
                 Qt::BottomDockWidgetArea);
    connect(&status_->problems_button(), &QToolButton::clicked, problems, [this, problems] {
        const bool in_front = !problems->visibleRegion().isEmpty();
        in_front ? problems->hide() : show_in_front(*this, *problems);
    });
    QDockWidget* logic =
        add_dock(menu, {"Lo&gic", "O", "", "The outputs of the selected entity, and what fires in a walk."},
                 new_logic_panel(editor_), Qt::BottomDockWidgetArea);
    tabifyDockWidget(problems, logic);

    outliner->raise();
    properties->raise();
    resizeDocks({outliner, properties}, {dock_width, dock_width}, Qt::Horizontal);
    resizeDocks({outliner, properties}, {420, 580}, Qt::Vertical);
    resizeDocks({problems, logic}, {190, 190}, Qt::Vertical);
    problems->hide();
    logic->hide();

    // Each tool brings forward the panels that it needs.
    connect(&editor_, &Editor::tools_changed, this, [=, this, last = ToolKind::select]() mutable {
        const ToolKind kind = editor_.tools().kind();
        if (std::exchange(last, kind) == kind) return;
        (kind == ToolKind::select ? outliner : tool)->raise();
        (kind == ToolKind::face || kind == ToolKind::block ? materials : properties)->raise();
    });
}

QDockWidget* MainWindow::add_dock(QMenu* menu, const Commands::Spec& spec, QWidget* content, Qt::DockWidgetArea area) {
    QDockWidget* dock = new_dock(*this, QString(spec.text).remove('&'), content, area);
    commands_.add(menu, spec, [this, dock] { show_in_front(*this, *dock); });
    return dock;
}

void MainWindow::show_title() {
    const std::filesystem::path& file = editor_.project().file();
    setWindowTitle((file.empty() ? "Untitled" : to_qt(file.filename().string())) + "[*] - Sconce");
    setWindowModified(editor_.project().modified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.may_leave());
    if (!event->isAccepted()) return;
    leave_grading(commands_);
    if (views_->maximised()) views_->toggle_maximised();
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/docks", saveState());
    for (int i = 0; const QSplitter* splitter : findChildren<QSplitter*>())
        settings.setValue(QString("window/split%1").arg(i++), splitter->saveState());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!dropped_level(*event).empty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that a question about unsaved work does not hold up the program that the file came from.
    QTimer::singleShot(0, this, [this, file = dropped_level(*event)] { files_.open(file); });
}

}  // namespace sconce
