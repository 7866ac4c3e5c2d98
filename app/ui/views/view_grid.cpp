#include "app/ui/views/view_grid.h"

#include <QTimer>

#include "app/editing/viewpoints.h"
#include "app/ui/views/flat_view.h"
#include "app/ui/views/scene_view.h"

namespace sconce {

ViewGrid::ViewGrid(Editor& editor)
    : QSplitter(Qt::Vertical), editor_(editor), scene_view_(new SceneView(editor)), active_(&scene_view_->view()) {
    views_ = {active_, &(new FlatView(editor, 2))->view(), &(new FlatView(editor, 0))->view(),
              &(new FlatView(editor, 1))->view()};
    setChildrenCollapsible(false);
    for (QSplitter*& row : rows_) {
        addWidget(row = new QSplitter);
        row->setChildrenCollapsible(false);
    }
    for (std::size_t i = 0; i < views_.size(); ++i) {
        rows_[i / 2]->addWidget(&views_[i]->widget());
        views_[i]->on_hover = [this, view = views_[i]](const Pointer& pointer) {
            active_ = view;
            if (on_hover) on_hover(pointer);
        };
    }
    setSizes({6000, 4000});
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        rows_[i]->setSizes({6000, 4000});
        connect(rows_[i], &QSplitter::splitterMoved, this, [this, i] { rows_[1 - i]->setSizes(rows_[i]->sizes()); });
    }
    connect(&editor, &Editor::opened, this, &ViewGrid::show_whole_level);
    connect(&editor, &Editor::frame_requested, this, [this](const Bounds& bounds) { frame(bounds, true, true); });
}

void ViewGrid::toggle_maximised() {
    maximised_ = !maximised_;
    for (LevelView* view : views_) view->widget().setVisible(!maximised_ || view == active_);
    for (QSplitter* row : rows_) row->setVisible(!maximised_ || row == active_->widget().parentWidget());
    active_->widget().setFocus();
}

void ViewGrid::maximise_scene_view() {
    active_ = &scene_view_->view();
    maximised_ = false;
    toggle_maximised();
}

void ViewGrid::frame(const Bounds& bounds, bool flat_views, bool scene_view) {
    for (LevelView* view : views_) {
        Projection& projection = view->projection;
        if (projection.flat() ? flat_views : scene_view) projection.frame(bounds);
        if (!projection.flat() && scene_view)
            projection.camera = with_clear_view(projection.camera, bounds, editor_.workspace());
        view->redraw();
    }
}

void ViewGrid::showEvent(QShowEvent* event) {
    QSplitter::showEvent(event);
    if (std::exchange(shown_, true)) return;
    show_whole_level();
    QTimer::singleShot(
        0, this, [this] { frame(editor_.project().scene().bounds(), true, false); });  // Once the sizes have settled.
}

void ViewGrid::show_whole_level() {
    const Scene& scene = editor_.project().scene();
    const Bounds bounds = scene.bounds().empty() ? Bounds{glm::dvec3(-384), glm::dvec3(384)} : scene.bounds();
    frame(bounds, true, false);

    Projection& view = scene_view_->view().projection;
    view.camera = opening_camera(editor_.workspace())
                      .value_or(Camera::framing(bounds, {35, 45, 0}, view.camera.fov, view.size.x / view.size.y));
}

}  // namespace sconce
