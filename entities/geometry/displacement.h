#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "entities/geometry/polygon.h"
#include "entities/geometry/surface_grid.h"
#include "entities/geometry/texture_axes.h"

namespace sconce {

/// A grid of vertices pushed away from a four-cornered face.
struct Displacement {
    struct Vertex {
        glm::dvec3 direction{0};
        double distance = 0;
        glm::dvec3 offset{0};
        double alpha = 0;          ///< 0 to 255: the share of the second texture.
        glm::dvec4 multiblend{0};  ///< 0 to 1 for each of four textures. The first does not count.

        glm::dvec3 blend() const { return {std::max(alpha / 255, multiblend.y), multiblend.z, multiblend.w}; }
        bool operator==(const Vertex&) const = default;
    };

    int power = 3;                 ///< 2, 3 or 4.
    glm::dvec3 start{0};           ///< The grid starts at the face's corner nearest this.
    double elevation = 0;          ///< Added along the face's normal.
    std::vector<Vertex> vertices;  ///< `width()` rows of `width()`.

    int width() const { return (1 << power) + 1; }
    bool operator==(const Displacement&) const = default;
};

/// Where each vertex lies on `face` before it is pushed. Nothing unless the face has four corners.
std::optional<std::vector<glm::dvec3>> base_points(const Displacement& displacement, const Polygon& face);

/// The displaced surface, textured with a `texture_size` image. Nothing unless the face has four corners.
std::optional<SurfaceGrid> displaced_surface(const Displacement& displacement, const Polygon& face,
                                             const TextureAxes& axes, const glm::dvec2& texture_size);

}  // namespace sconce
