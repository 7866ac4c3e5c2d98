#include "app/ui/grading/grading.h"

#include <QAction>
#include <QByteArray>
#include <QDockWidget>
#include <QMainWindow>
#include <QMenu>
#include <QObject>
#include <QString>
#include <QWidget>
#include <algorithm>
#include <array>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "app/editing/grade_edits.h"
#include "app/ui/grading/grade_dialogs.h"
#include "app/ui/qt_support.h"
#include "app/ui/views/scene_view.h"
#include "app/ui/views/view_grid.h"
#include "colorgrade/display_views.h"
#include "colorgrade/ocio_lut.h"
#include "entities/base/text.h"

namespace sconce {

namespace {

constexpr int gallery_width = 252;  ///< Two thumbnails.

void add_level_commands(Commands& commands, QMenu* menu, GradeSession& session,
                        const std::function<void()>& show_panel) {
    Editor& editor = session.editor();
    QWidget* parent = &session.view();
    commands.add(menu, {"&New grade…"}, [=, &session] {
        run_new_grade(parent, session);
        show_panel();
    });
    commands.add(menu,
                 {"New grade &volume from selection", "Ctrl+Alt+V", "",
                  "A volume round the selection, with a grade of its own."},
                 [=, &session, &editor] {
                     const std::string before = session.name();
                     session.create("New grade volume", "volume", new_grade(), {},
                                    [&](Transaction& edit, const std::string& name) {
                                        add_grade_volume(edit, editor.workspace(), name);
                                    });
                     if (session.name() != before) show_panel();
                 });
    commands.add(menu,
                 {"&Import a grade…", "", "", "A LUT, a graded screenshot, or Photoshop's or GIMP's curves or levels."},
                 [=, &session] {
                     run_import(parent, session);
                     show_panel();
                 });
    const std::array need_a_grade{
        commands.add(menu, {"Rena&me the grade…"}, [=, &session] { run_rename(parent, session); }),
        commands.add(menu, {"&Export the grade…", "", "", "As .cube, .3dl, .clf, .raw or a picture."},
                     [=, &session] { run_export(parent, session); }),
        commands.add_edit(
            menu,
            {"Give the grade to the &selection", "", "", "To the selected color_correction entities and volumes."},
            [&](Transaction& edit, const ObjectIds& selected) { assign_grade(edit, selected, session.name()); }),
        commands.add_edit(
            menu, {"Give the grade to the whole &level", "", "", "Adds a color_correction with no falloff."},
            [&](Transaction& edit, const ObjectIds& /*selected*/) {
                const Camera& camera = session.view().view().projection.camera;
                add_level_grade(edit, editor.workspace(), session.name(), camera.position - glm::dvec3(0, 0, 32));
            })};
    const auto enable = [=, &session] {
        for (QAction* action : need_a_grade) action->setEnabled(!session.name().empty() && session.error().empty());
    };
    session.on_change(enable);
    enable();
    commands.add(menu,
                 {"Save a screenshot with a neutral s&trip…", "", "", "To grade in any program, and import again."},
                 [=, &session] { run_strip_screenshot(parent, session); });
}

void add_display_menu(QMenu* menu, Editor& editor) {
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, &editor] {
        menu->clear();
        std::vector<std::string> views{"aces"};
        try {
            views = display_views();
        } catch (const LutError& error) {
            Q_EMIT editor.message(QString("$OCIO: %1").arg(error.what()).simplified(), true);
        }
        views.insert(views.begin(), "source");
        const std::string_view chosen = editor.level().world().value("display_view");
        for (const std::string& view : views) {
            const QString text = view == "source" ? "Source: scale, clip, sRGB"
                                 : view == "aces" ? "ACES 1.0, SDR video on sRGB"
                                                  : to_qt(view);
            QAction* action = menu->addAction(text, menu, [view, &editor] {
                editor.edit("Choose a display", [&](Transaction& edit) {
                    set_key(edit, {ObjectId::world}, "display_view",
                            view == "source" ? std::nullopt : std::optional(view));
                });
            });
            action->setCheckable(true);
            action->setChecked(same_name(view, chosen.empty() ? "source" : chosen));
        }
    });
}

/// When `closing` goes, Qt would give its width to the docks beside it. This leaves it to the views.
void keep_width_without(QMainWindow& window, QDockWidget& closing, const QList<QDockWidget*>& beside) {
    QObject::connect(&closing, &QDockWidget::visibilityChanged, &closing, [&window, &closing, beside] {
        if (!closing.isHidden()) return;
        for (QDockWidget* dock : beside) {
            if (dock->isVisible()) window.resizeDocks({dock}, {dock->width()}, Qt::Horizontal);
        }
    });
}

/// Puts the grading docks in the place of all others, round one large view, and can put all back.
class GradingLayout {
public:
    GradingLayout(QMainWindow& window, ViewGrid& views, QDockWidget* grade, QDockWidget* scopes, QDockWidget* gallery,
                  QDockWidget* weights)
        : window_(window), views_(views), docks_{grade, scopes, gallery, weights} {}

    bool on() const { return !before_.isEmpty(); }

    void toggle() {
        if (on()) {
            window_.restoreState(std::exchange(before_, {}));
            if (views_.maximised() != was_maximised_) views_.toggle_maximised();
            return;
        }
        before_ = window_.saveState();
        was_maximised_ = views_.maximised();
        for (QDockWidget* dock : window_.findChildren<QDockWidget*>())
            dock->setVisible(std::ranges::count(docks_, dock) > 0);
        views_.maximise_scene_view();
        const auto [grade, scopes, gallery, weights] = docks_;
        window_.resizeDocks({grade, gallery}, {340, gallery_width}, Qt::Horizontal);
        window_.resizeDocks({scopes}, {window_.height() / 4}, Qt::Vertical);
        window_.resizeDocks({gallery, weights}, {window_.height() / 2, 130}, Qt::Vertical);
    }

private:
    QMainWindow& window_;
    ViewGrid& views_;
    std::array<QDockWidget*, 4> docks_;
    QByteArray before_;
    bool was_maximised_ = false;
};

}  // namespace

void add_grading(QMainWindow& window, Commands& commands, QMenu* menu, Editor& editor, ViewGrid& views,
                 const DockMaker& add_dock) {
    SceneView& view = views.scene_view();
    GradeSession& session = *new GradeSession(&window, editor, view);
    const auto layout = std::make_shared<std::optional<GradingLayout>>();
    commands.add_checked(
        menu,
        {"Grading &workspace", "Shift+C", "scopes", "The layers, the scopes and the gallery round one large view."},
        [layout] { return *layout && (*layout)->on(); }, [layout] { (*layout)->toggle(); });
    menu->addSeparator();
    add_level_commands(commands, menu, session, [layout, &session] {
        if (!session.preview().panel_open && !session.name().empty() && !(*layout)->on()) (*layout)->toggle();
    });
    menu->addSeparator();
    add_wipe(commands, menu, view);
    commands.add_toggle(menu,
                        {"Show &clipping", "", "", "Red where a channel is at its top, and blue where all is black."},
                        view.grading.aids.clipping);
    add_display_menu(menu->addMenu("&Display of this level"), editor);
    menu->addSeparator();

    QDockWidget* grade = add_dock({"&Grade", "", "", "The layers of the open grade."},
                                  new_grade_panel(session, commands), Qt::RightDockWidgetArea);
    QDockWidget* scopes = add_dock({"Sc&opes"}, new_scopes_panel(session), Qt::BottomDockWidgetArea);
    QDockWidget* gallery = add_dock({"G&allery"}, new_gallery(session, commands), Qt::LeftDockWidgetArea);
    QDockWidget* weights = add_dock({"Weig&hts", "", "", "What each grade counts for at the camera."},
                                    new_weights_panel(session), Qt::LeftDockWidgetArea);
    QDockWidget* reference = add_dock({"&Reference", "", "", "A still beside the view."}, new_reference_panel(session),
                                      Qt::LeftDockWidgetArea);
    window.splitDockWidget(gallery, reference, Qt::Horizontal);
    window.splitDockWidget(gallery, weights, Qt::Vertical);
    for (QDockWidget* dock : {grade, scopes, gallery, weights, reference}) dock->hide();
    QObject::connect(commands.find("Reference"), &QAction::triggered, reference, [=, &window, &view] {
        const int shared = view.width() + reference->width();
        window.resizeDocks({gallery, reference}, {gallery_width, shared * 2 / 5}, Qt::Horizontal);
    });
    keep_width_without(window, *reference, {gallery, weights});
    layout->emplace(window, views, grade, scopes, gallery, weights);
}

}  // namespace sconce
