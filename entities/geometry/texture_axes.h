#pragma once

#include <glm/glm.hpp>

namespace sconce {

/// One direction of a flat texture projection.
struct TextureAxis {
    glm::dvec3 direction{1, 0, 0};
    double shift = 0;     ///< Texels.
    double scale = 0.25;  ///< Units per texel; 0 acts as 1.

    /// The texel coordinate of a point p is dot(equation(), (p, 1)).
    glm::dvec4 equation() const { return {direction / (scale == 0 ? 1 : scale), shift}; }

    bool operator==(const TextureAxis&) const = default;
};

/// u runs to the right in the image and v down.
struct TextureAxes {
    TextureAxis u{{1, 0, 0}};
    TextureAxis v{{0, -1, 0}};
    double rotation = 0;  ///< Degrees. Only a record for the editor: the directions already hold it.

    glm::dvec2 texel(const glm::dvec3& point) const {
        return {glm::dot(u.equation(), glm::dvec4(point, 1)), glm::dot(v.equation(), glm::dvec4(point, 1))};
    }

    bool operator==(const TextureAxes&) const = default;
};

/// The projection along the world axis nearest `normal`, turned by `rotation` degrees as Quake turns it.
TextureAxes world_aligned_axes(const glm::dvec3& normal, double rotation = 0);

/// The axes under which every texel stays on its spot of a surface that `transform` moves.
TextureAxes locked_axes(const TextureAxes& axes, const glm::dmat4& transform);

}  // namespace sconce
