#pragma once

#include <string>
#include <vector>

#include "entities/geometry/surface_grid.h"

namespace sconce {

/// Quake 3's curved surface: each 3 × 3 tile of control points is a quadratic Bézier patch.
struct BezierPatch {
    struct ControlPoint {
        glm::dvec3 position{0};
        glm::dvec2 uv{0};  ///< Texture repeats.

        bool operator==(const ControlPoint&) const = default;
    };

    std::string material;
    int rows = 0;  ///< Odd and at least 3, as is `columns`.
    int columns = 0;
    std::vector<ControlPoint> points;  ///< Row by row.

    static bool valid_size(int count) { return count >= 3 && count <= 255 && count % 2 == 1; }
    bool operator==(const BezierPatch&) const = default;
};

/// Cuts the patch finely enough to stay within about half a unit of the curve.
SurfaceGrid tessellate(const BezierPatch& patch);

}  // namespace sconce
