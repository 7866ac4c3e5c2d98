#pragma once

#include "lighting/input/bake_shape.h"

namespace sconce {

/// A surface with a rectangle of luxels over it. In chart coordinates the luxels lie on the whole numbers.
class Chart {
public:
    static constexpr int most_luxels_across = 511;  ///< Steps, that is: there is one luxel more.

    struct Point {
        glm::vec3 position;  ///< Lifted off the surface, so that a ray can start there.
        glm::vec3 normal;
    };

    /// `polygon` is a piece of `face`. Luxels lie on a lattice that all faces in that plane share.
    /// `corner_normals` is empty unless the face is smoothed with its neighbours.
    Chart(const BakeFace& face, const Polygon& polygon, std::span<const glm::vec3> corner_normals, double coarsening);
    Chart(const BakeCurvedFace& face, double coarsening);

    const BakeMaterial& material() const { return *material_; }
    bool is_flat() const { return grid_.empty(); }
    bool is_smoothed() const { return !smooth_corners_.empty(); }
    bool has_one_normal() const { return is_flat() && !is_smoothed(); }
    glm::ivec2 size() const { return size_; }
    int luxel_count() const { return size_.x * size_.y; }
    /// Units from one luxel to the next.
    glm::vec2 spacing() const { return spacing_; }
    const Bounds& bounds() const { return bounds_; }

    /// The surface's edge in chart coordinates, with z = 0: convex and anticlockwise.
    const Polygon& outline() const { return outline_; }
    /// Whether the outline reaches into the square of `radius` round `point`. A negative radius asks whether it
    /// holds all of the square.
    bool reaches(const glm::vec2& point, float radius) const;
    /// The point of the surface nearest `point`, kept a little away from its edge.
    glm::vec2 nearest_inside(const glm::vec2& point) const;

    /// A flat chart goes on beyond its outline; a curved one stops there.
    Point at(const glm::vec2& point) const {
        return is_flat() ? Point{corner_ + steps_ * point, frame_[2]} : curved_at(point);
    }
    /// On the round surface that a smoothed face stands for. A ray from there is not stopped by the next facet.
    Point smoothed_at(const glm::vec2& point) const;
    /// An offset on a flat chart, in world space.
    glm::vec3 step(const glm::vec2& offset) const { return steps_ * offset; }
    /// The texture's tangent, bitangent and normal.
    glm::mat3 frame_at(const glm::vec2& point) const;

    glm::vec2 locate(const glm::dvec3& point_on_flat_face) const;
    glm::vec2 locate_grid_point(std::size_t index) const;

    // Where its luxels are kept.
    std::size_t first_luxel = 0;  ///< In arrays over all charts, row by row.
    glm::ivec2 atlas_corner{0};

private:
    Point curved_at(const glm::vec2& point) const;
    void set_outline(Polygon outline);

    const BakeMaterial* material_;
    glm::ivec2 size_{2};
    glm::vec2 spacing_{1};
    Bounds bounds_;
    Polygon outline_;
    std::vector<glm::vec3> edges_;  ///< Lines a·x + b·y + c, positive inside, with |a| + |b| = 1.

    // Of a flat chart.
    glm::vec3 corner_{0};
    glm::mat2x3 steps_{0};
    glm::mat3 frame_{1};
    glm::dmat4x2 to_chart_{0};
    std::vector<Point> smooth_corners_;  ///< Of the whole face.

    // Of a curved one.
    std::vector<Vertex> grid_;
    glm::ivec2 grid_size_{0};
};

}  // namespace sconce
