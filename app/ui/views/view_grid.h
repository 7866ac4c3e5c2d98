#pragma once

#include <QSplitter>

#include "app/ui/views/level_view.h"

namespace sconce {

class SceneView;

/// The 3D view and the three flat ones, two by two.
class ViewGrid : public QSplitter {
public:
    explicit ViewGrid(Editor& editor);

    SceneView& scene_view() const { return *scene_view_; }
    /// The 3D view, then the top, the front and the side.
    const std::array<LevelView*, 4>& views() const { return views_; }
    /// The one that the pointer was last in.
    LevelView& active() const { return *active_; }

    /// Called as the pointer moves in any view.
    std::function<void(const Pointer&)> on_hover;

    bool maximised() const { return maximised_; }
    /// Gives all room to the active view, or shares it out again.
    void toggle_maximised();
    void maximise_scene_view();
    void frame(const Bounds& bounds, bool flat_views, bool scene_view);

private:
    void showEvent(QShowEvent* event) override;
    void show_whole_level();

    Editor& editor_;
    SceneView* scene_view_;
    std::array<QSplitter*, 2> rows_{};
    std::array<LevelView*, 4> views_{};
    LevelView* active_;
    bool maximised_ = false;
    bool shown_ = false;
};

}  // namespace sconce
