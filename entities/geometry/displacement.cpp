#include "entities/geometry/displacement.h"

#include <algorithm>

namespace sconce {

std::optional<std::vector<glm::dvec3>> base_points(const Displacement& displacement, const Polygon& face) {
    if (face.size() != 4) return std::nullopt;
    Polygon corner(face.rbegin(), face.rend());  // Source counts clockwise.
    const auto from_start = [&](const glm::dvec3& point) { return glm::distance(point, displacement.start); };
    std::ranges::rotate(corner, std::ranges::min_element(corner, {}, from_start));

    const int width = displacement.width();
    std::vector<glm::dvec3> points;
    for (int row = 0; row < width; ++row) {
        const double along = row / (width - 1.0);
        const glm::dvec3 first = glm::mix(corner[0], corner[1], along);
        const glm::dvec3 last = glm::mix(corner[3], corner[2], along);
        for (int column = 0; column < width; ++column) points.push_back(glm::mix(first, last, column / (width - 1.0)));
    }
    return points;
}

std::optional<SurfaceGrid> displaced_surface(const Displacement& displacement, const Polygon& face,
                                             const TextureAxes& axes, const glm::dvec2& texture_size) {
    const auto bases = base_points(displacement, face);
    if (!bases) return std::nullopt;

    const glm::dvec3 lift = glm::normalize(area_vector(face)) * displacement.elevation;
    SurfaceGrid grid{displacement.width(), displacement.width(), {}};
    for (std::size_t i = 0; i < bases->size(); ++i) {
        const glm::dvec3& base = (*bases)[i];
        const Displacement::Vertex& vertex = displacement.vertices[i];
        grid.points.push_back({base + lift + vertex.offset + vertex.direction * vertex.distance,
                               axes.texel(base) / texture_size, glm::clamp(vertex.blend(), 0.0, 1.0)});
    }
    return grid;
}

}  // namespace sconce
