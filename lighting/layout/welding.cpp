#include "lighting/layout/welding.h"

#include <glm/gtx/hash.hpp>

#include <algorithm>
#include <unordered_map>

#include "entities/geometry/spatial_index.h"

namespace sconce {
namespace {

constexpr double weld_distance = 0.02;

/// Moves each corner onto the first one near it, and returns those that are left.
std::vector<glm::dvec3> merge_corners(std::span<Polygon> polygons) {
    // Cell borders avoid round numbers, where corners gather.
    const auto cell_of = [](const glm::dvec3& point) { return glm::ivec3(glm::floor(point + 0.31)); };
    std::vector<glm::dvec3> corners;
    std::unordered_multimap<glm::ivec3, std::size_t> by_cell;
    for (Polygon& polygon : polygons) {
        for (glm::dvec3& corner : polygon) {
            const auto [first, last] = by_cell.equal_range(cell_of(corner));
            const auto known = std::find_if(first, last, [&](const auto& entry) {
                return glm::distance(corners[entry.second], corner) < weld_distance;
            });
            if (known != last) {
                corner = corners[known->second];
                continue;
            }
            const glm::ivec3 low = cell_of(corner - weld_distance);
            const glm::ivec3 high = cell_of(corner + weld_distance);
            for (int x = low.x; x <= high.x; ++x) {
                for (int y = low.y; y <= high.y; ++y) {
                    for (int z = low.z; z <= high.z; ++z) by_cell.emplace(glm::ivec3(x, y, z), corners.size());
                }
            }
            corners.push_back(corner);
        }
    }
    return corners;
}

Polygon with_corners_on_edges(const Polygon& polygon, std::span<const glm::dvec3> corners, const SpatialIndex& index) {
    const std::vector<std::uint32_t> nearby = index.overlapping(bounds_of(polygon).grown(weld_distance));
    Polygon result;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const glm::dvec3& from = polygon[i];
        const glm::dvec3& to = polygon[(i + 1) % polygon.size()];
        if (from == to) continue;
        const glm::dvec3 edge = to - from;
        const auto share = [&](const glm::dvec3& point) { return glm::dot(point - from, edge) / glm::dot(edge, edge); };
        result.push_back(from);
        const std::ptrdiff_t first_added = std::ssize(result);
        for (const std::uint32_t key : nearby) {
            const glm::dvec3& corner = corners[key];
            const double along = share(corner);
            if (along > 0 && along < 1 && corner != to && glm::distance(from + edge * along, corner) < weld_distance)
                result.push_back(corner);
        }
        std::ranges::stable_sort(result.begin() + first_added, result.end(), {}, share);
    }
    return result;
}

}  // namespace

void weld_polygons(std::span<Polygon> polygons, const Job& job) {
    const std::vector<glm::dvec3> corners = merge_corners(polygons);
    std::vector<SpatialIndex::Entry> entries;
    entries.reserve(corners.size());
    for (const glm::dvec3& corner : corners)
        entries.push_back({{corner, corner}, static_cast<std::uint32_t>(entries.size())});
    const SpatialIndex index(entries);
    job.for_each("Welding", polygons.size(),
                 [&](std::size_t i) { polygons[i] = with_corners_on_edges(polygons[i], corners, index); });
}

}  // namespace sconce
