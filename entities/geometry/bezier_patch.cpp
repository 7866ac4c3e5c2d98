#include "entities/geometry/bezier_patch.h"

#include <algorithm>
#include <cmath>

namespace sconce {
namespace {

/// Steps per tile in the direction in which control points lie `stride` apart.
int steps_per_tile(const BezierPatch& patch, bool along_rows) {
    const int stride = along_rows ? patch.columns : 1;
    double bulge = 0;
    for (int row = 0; row < patch.rows; ++row) {
        for (int column = 0; column < patch.columns; ++column) {
            if ((along_rows ? row : column) % 2 == 0) continue;
            const auto* middle = &patch.points[row * patch.columns + column];
            const glm::dvec3 chord = (middle[-stride].position + middle[stride].position) / 2.0;
            bulge = std::max(bulge, glm::distance(middle->position, chord) / 2);
        }
    }
    // The gap between a parabola and its chords falls with the square of their number.
    return static_cast<int>(std::clamp(std::ceil(std::sqrt(bulge / 0.5)), 1.0, 8.0));
}

struct Span {
    int first;          ///< The tile's first control point.
    glm::dvec3 weight;  ///< Of its three control points.
};

Span span_at(int step, int steps, int control_points) {
    const int tile = std::min(step / steps, control_points / 2 - 1);
    const double t = static_cast<double>(step - tile * steps) / steps;
    return {2 * tile, {(1 - t) * (1 - t), 2 * t * (1 - t), t * t}};
}

}  // namespace

SurfaceGrid tessellate(const BezierPatch& patch) {
    const int row_steps = steps_per_tile(patch, true);
    const int column_steps = steps_per_tile(patch, false);
    SurfaceGrid grid{patch.rows / 2 * row_steps + 1, patch.columns / 2 * column_steps + 1, {}};
    for (int row = 0; row < grid.rows; ++row) {
        const Span down = span_at(row, row_steps, patch.rows);
        for (int column = 0; column < grid.columns; ++column) {
            const Span across = span_at(column, column_steps, patch.columns);
            SurfaceGrid::Point& point = grid.points.emplace_back();
            for (int i = 0; i < 9; ++i) {
                const auto& control = patch.points[(down.first + i / 3) * patch.columns + across.first + i % 3];
                const double weight = down.weight[i / 3] * across.weight[i % 3];
                point.position += control.position * weight;
                point.uv += control.uv * weight;
            }
        }
    }
    return grid;
}

}  // namespace sconce
