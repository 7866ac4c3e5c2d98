#pragma once

#include "app/ui/views/level_view.h"

namespace sconce {

/// The level from the top, the front or the side, as outlines on a grid.
class FlatView : public QWidget {
public:
    FlatView(Editor& editor, int axis);

    LevelView& view() { return view_; }

private:
    /// What the backdrop was painted for.
    struct Setting {
        std::optional<int> axis;
        glm::dvec3 center{0};
        double zoom = 0;
        glm::dvec2 pixels{0};
        double grid = 0;
        bool tool_brushes = false;

        bool operator==(const Setting&) const = default;
    };

    void paintEvent(QPaintEvent* event) override;
    void paint_grid(QPainter& painter) const;
    void paint_objects(QPainter& painter) const;
    void paint_rulers(QPainter& painter) const;

    Editor& editor_;
    LevelView view_;
    /// The grid and all that is not selected, so that a drag repaints only what it moves.
    QImage backdrop_;
    Setting painted_;
};

}  // namespace sconce
