#pragma once

#include <glm/glm.hpp>

#include <array>
#include <cstdint>
#include <vector>

namespace sconce {

/// A curved surface as rows of points. Seen from the front, with columns running right, rows run up.
struct SurfaceGrid {
    struct Point {
        glm::dvec3 position{0};
        glm::dvec2 uv{0};    ///< Texture repeats.
        glm::vec3 blend{0};  ///< From 0 to 1, for the material's second to fourth textures.

        bool operator==(const Point&) const = default;
    };

    int rows = 0;
    int columns = 0;
    std::vector<Point> points;  ///< Row by row.

    /// The two triangles of the cell that starts at a row and column, anticlockwise from the front. The diagonals
    /// alternate, as in Source.
    std::array<std::uint32_t, 6> cell_triangles(int row, int column) const {
        const auto k = static_cast<std::uint32_t>(row * columns + column);
        const auto up = k + static_cast<std::uint32_t>(columns);
        if ((row + column) % 2 == 0) return {k, up + 1, up, k, k + 1, up + 1};
        return {k, k + 1, up, k + 1, up + 1, up};
    }
};

}  // namespace sconce
