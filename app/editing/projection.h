#pragma once

#include <optional>

#include "entities/scene/camera.h"

namespace sconce {

/// How one view of the editor shows the level. Pixels are logical ones, from the top left corner.
struct Projection {
    /// The axis that a flat view looks along: 0 for the front, 1 for the side, 2 for the top. Nothing in 3D.
    std::optional<int> axis;
    Camera camera;      ///< Of a flat view only the position counts: it is in the middle.
    double zoom = 0.5;  ///< Pixels per unit, in a flat view.
    glm::dvec2 size{1};

    bool flat() const { return axis.has_value(); }
    /// The level's axes that run to the right and up in a flat view.
    int right_axis() const { return axis == 0 ? 1 : 0; }
    int up_axis() const { return axis == 2 ? 1 : 2; }

    glm::dvec3 right() const;
    glm::dvec3 up() const;
    glm::dvec3 forward() const { return glm::cross(up(), right()); }

    Ray ray(const glm::dvec2& pixel) const;
    /// In a flat view: the point under `pixel`, at the depth of `like`.
    glm::dvec3 point_at(const glm::dvec2& pixel, glm::dvec3 like = glm::dvec3(0)) const;
    /// In a flat view: all that lies under a rectangle.
    Bounds column(const glm::dvec2& corner, const glm::dvec2& opposite) const;
    /// Nothing for a point behind the camera.
    std::optional<glm::dvec2> pixel(const glm::dvec3& point) const;
    double units_per_pixel(const glm::dvec3& point) const;
    /// From `pixel` to the line between two points; endless if either is behind the camera.
    double pixels_to(const glm::dvec2& pixel, const glm::dvec3& from, const glm::dvec3& to) const;

    /// Moves so that all of `bounds` is in view.
    void frame(const Bounds& bounds);
    /// Zooms a flat view about the point under `pixel`.
    void zoom_by(double factor, const glm::dvec2& pixel);
    /// Turns the 3D view by degrees of pitch and yaw, round `pivot`.
    void turn(const glm::dvec2& degrees, const glm::dvec3& pivot);
};

inline glm::dvec3 unit_axis(int axis) {
    return glm::dmat3(1)[axis];
}

}  // namespace sconce
