#include "lighting/layout/chart.h"

#include <algorithm>

#include "lighting/layout/fragments.h"

namespace sconce {
namespace {

constexpr double flat_lift = 0.04;
constexpr float curved_lift = 0.5F;  // Smooth normals lean against their own triangles.
constexpr double edge_margin = 0.1;  // Units.
constexpr float most_smooth_lift = 16;
/// Radians. Where a light sets behind a column, two facets filter that kink differently, by up to a quarter of this.
constexpr double most_turn_per_luxel = 0.15;
constexpr int most_halvings = 2;

/// Narrows the luxels of a smoothed face until they follow its bend.
double spacing_for_bend(double spacing, const Polygon& corners, std::span<const glm::vec3> normals) {
    double turn_per_unit = 0;
    for (std::size_t i = 0; i < normals.size(); ++i) {
        const std::size_t next = (i + 1) % normals.size();
        turn_per_unit = std::max(turn_per_unit, glm::distance(normals[i], normals[next]) /
                                                    std::max(glm::distance(corners[i], corners[next]), 1.0));
    }
    for (int i = 0; i < most_halvings && turn_per_unit * spacing > most_turn_per_luxel; ++i) spacing /= 2;
    return spacing;
}

}  // namespace

Chart::Chart(const BakeFace& face, const Polygon& polygon, std::span<const glm::vec3> corner_normals, double coarsening)
    : material_(&face.material), bounds_(bounds_of(polygon)) {
    double spacing = spacing_for_bend(face.luxel_size, face.polygon, corner_normals) * coarsening;
    while (glm::length(bounds_.size()) > spacing * (most_luxels_across - 2)) spacing *= 2;
    const auto [u, v] = lattice_axes(face.plane.normal);
    to_chart_ = glm::dmat4x2(glm::transpose(glm::dmat2x3(u, v)) / spacing);

    Bounds extent;
    for (const glm::dvec3& corner : polygon) extent.add(glm::dvec3(to_chart_ * glm::dvec4(corner, 1), 0));
    const glm::dvec2 first = glm::floor(glm::dvec2(extent.min) + 1e-6);
    to_chart_[3] = -first;
    size_ = glm::max(glm::ivec2(glm::ceil(glm::dvec2(extent.max) - first - 1e-6)) + 1, 2);
    spacing_ = glm::vec2(static_cast<float>(spacing));
    steps_ = {u * spacing, v * spacing};
    corner_ = (u * first.x + v * first.y) * spacing + face.plane.normal * (face.plane.offset + flat_lift);
    frame_ = face.tangent_frame;

    for (std::size_t i = 0; i < corner_normals.size(); ++i)
        smooth_corners_.push_back({face.polygon[i], corner_normals[i]});

    Polygon outline;
    for (const glm::dvec3& corner : polygon) outline.emplace_back(to_chart_ * glm::dvec4(corner, 1), 0);
    set_outline(std::move(outline));
}

Chart::Chart(const BakeCurvedFace& face, double coarsening)
    : material_(&face.material), grid_(face.vertices()), grid_size_(face.columns, face.rows) {
    glm::vec2 length(0);  // Of the mean row and the mean column.
    for (int i = 0; i < std::ssize(grid_); ++i) {
        const glm::vec3& here = grid_[i].position;
        bounds_.add(here);
        if (i % grid_size_.x > 0) length.x += glm::distance(here, grid_[i - 1].position) / grid_size_.y;
        if (i >= grid_size_.x) length.y += glm::distance(here, grid_[i - grid_size_.x].position) / grid_size_.x;
    }
    const glm::dvec2 steps = glm::clamp(glm::ceil(glm::dvec2(length) / (face.luxel_size * coarsening)), 2.0,
                                        static_cast<double>(most_luxels_across));
    size_ = glm::ivec2(steps) + 1;
    spacing_ = glm::max(length / glm::vec2(steps), 0.01F);
    set_outline({{0, 0, 0}, {steps.x, 0, 0}, {steps.x, steps.y, 0}, {0, steps.y, 0}});
}

void Chart::set_outline(Polygon outline) {
    outline_ = std::move(outline);
    for (std::size_t i = 0; i < outline_.size(); ++i) {
        const glm::dvec2 from(outline_[i]);
        const glm::dvec2 along = glm::dvec2(outline_[(i + 1) % outline_.size()]) - from;
        const double length = std::abs(along.x) + std::abs(along.y);
        if (length < 1e-4) continue;
        const glm::dvec2 inward = glm::dvec2(-along.y, along.x) / length;
        edges_.emplace_back(inward, -glm::dot(inward, from));
    }
}

bool Chart::reaches(const glm::vec2& point, float radius) const {
    return std::ranges::all_of(edges_,
                               [&](const glm::vec3& edge) { return glm::dot(edge, glm::vec3(point, 1)) > -radius; });
}

glm::vec2 Chart::nearest_inside(const glm::vec2& point) const {
    const auto margin = static_cast<float>(edge_margin) / std::min(spacing_.x, spacing_.y);
    if (reaches(point, -margin)) return point;
    const glm::vec2 middle(center(outline_));
    glm::vec2 nearest = point;
    float least = reaches(point, 0) ? 0 : std::numeric_limits<float>::max();
    for (std::size_t i = 0; i < outline_.size() && least > 0; ++i) {
        const glm::vec2 from(outline_[i]);
        const glm::vec2 along = glm::vec2(outline_[(i + 1) % outline_.size()]) - from;
        const float share = glm::dot(point - from, along) / std::max(glm::dot(along, along), 1e-12F);
        const glm::vec2 on_edge = from + along * std::clamp(share, 0.0F, 1.0F);
        if (const float distance = glm::distance(on_edge, point); distance < least) {
            least = distance;
            nearest = on_edge;
        }
    }
    // Towards the middle, until it is clear of every edge.
    float share = 0;
    for (const glm::vec3& edge : edges_) {
        const float here = glm::dot(edge, glm::vec3(nearest, 1));
        const float there = glm::dot(edge, glm::vec3(middle, 1));
        const float wanted = std::min(margin, there / 8);
        if (here < wanted && there > here) share = std::max(share, (wanted - here) / (there - here));
    }
    return glm::mix(nearest, middle, std::min(share, 1.0F));
}

Chart::Point Chart::curved_at(const glm::vec2& point) const {
    const glm::vec2 on_grid = glm::clamp(point / glm::vec2(size_ - 1), 0.0F, 1.0F) * glm::vec2(grid_size_ - 1);
    const glm::ivec2 cell = glm::min(glm::ivec2(on_grid), grid_size_ - 2);
    const glm::vec2 f = on_grid - glm::vec2(cell);
    // The weights of the cell's corners in whichever of its two triangles holds the point.
    const float far_corner = (cell.x + cell.y) % 2 == 0 ? std::min(f.x, f.y) : std::max(f.x + f.y - 1, 0.0F);
    const glm::vec4 weights(1 - f.x - f.y + far_corner, f.x - far_corner, f.y - far_corner, far_corner);
    Point sum{glm::vec3(0), glm::vec3(0, 0, 1e-6F)};
    for (int i = 0; i < 4; ++i) {
        const Vertex& vertex = grid_[(cell.y + i / 2) * grid_size_.x + cell.x + i % 2];
        sum.position += vertex.position * weights[i];
        sum.normal += vertex.normal * weights[i];
    }
    const glm::vec3 normal = glm::normalize(sum.normal);
    return {sum.position + normal * curved_lift, normal};
}

Chart::Point Chart::smoothed_at(const glm::vec2& point) const {
    const Point flat = at(point);
    glm::vec3 middle(0);
    float lift = most_smooth_lift;  // Up to the lowest of the planes that touch the round surface at the corners.
    for (const auto& [position, normal] : smooth_corners_) {
        middle += position / static_cast<float>(smooth_corners_.size());
        lift =
            std::min(lift, glm::dot(position - flat.position, normal) / std::max(glm::dot(flat.normal, normal), 0.1F));
    }
    // The normal bends from the face's own, in the middle, to those of the two corners on the point's side.
    const auto turn = [&](const glm::vec3& a, const glm::vec3& b) {
        return glm::dot(glm::cross(a - middle, b - middle), flat.normal);
    };
    glm::vec3 normal = flat.normal;
    for (std::size_t i = 0; i < smooth_corners_.size(); ++i) {
        const Point& a = smooth_corners_[i];
        const Point& b = smooth_corners_[(i + 1) % smooth_corners_.size()];
        const glm::vec2 shares =
            glm::vec2(turn(flat.position, b.position), turn(a.position, flat.position)) / turn(a.position, b.position);
        if (shares.x >= -1e-4F && shares.y >= -1e-4F)
            normal = flat.normal + (a.normal - flat.normal) * shares.x + (b.normal - flat.normal) * shares.y;
    }
    return {flat.position + flat.normal * std::max(lift, 0.0F), glm::normalize(normal)};
}

glm::mat3 Chart::frame_at(const glm::vec2& point) const {
    if (has_one_normal()) return frame_;
    Vertex here{.normal = (is_flat() ? smoothed_at(point) : curved_at(point)).normal};
    if (is_flat()) {
        here.tangent = tangent_frame(here.normal, frame_[0], frame_[1]);
    } else {
        const glm::ivec2 nearest(glm::clamp(point / glm::vec2(size_ - 1), 0.0F, 1.0F) * glm::vec2(grid_size_ - 1) +
                                 0.5F);
        const Vertex& known = grid_[nearest.y * grid_size_.x + nearest.x];
        here.tangent = tangent_frame(here.normal, glm::vec3(known.tangent), known.bitangent());
    }
    return {glm::vec3(here.tangent), here.bitangent(), here.normal};
}

glm::vec2 Chart::locate(const glm::dvec3& point_on_flat_face) const {
    return to_chart_ * glm::dvec4(point_on_flat_face, 1);
}

glm::vec2 Chart::locate_grid_point(std::size_t index) const {
    return glm::vec2(index % grid_size_.x, index / grid_size_.x) / glm::vec2(grid_size_ - 1) * glm::vec2(size_ - 1);
}

}  // namespace sconce
