#include "lighting/layout/fragments.h"

#include <algorithm>

#include "entities/geometry/spatial_index.h"

namespace sconce {
namespace {

using Exposure = Fragment::Exposure;

/// Faces that mappers mean to touch can be this far apart.
constexpr double contact_tolerance = 0.01;
constexpr double tile_luxels = 64;
constexpr double most_tiles_across = 32;

struct PlacedBrush {
    ObjectId part;
    std::uint32_t index;  ///< Among the brushes of its part.
    const BakeBrush* brush;
};

std::vector<Polygon> tiles_of(const BakeFace& face) {
    std::vector<Polygon> tiles{face.polygon};
    if (!face.material.takes_light) return tiles;
    double size = tile_luxels * face.luxel_size;
    while (glm::length(bounds_of(face.polygon).size()) > size * most_tiles_across) size *= 2;
    for (const glm::dvec3& axis : lattice_axes(face.plane.normal)) {
        std::vector<Polygon> strips;
        for (Polygon& rest : tiles) {
            const auto along = [&](const glm::dvec3& corner) { return glm::dot(corner, axis); };
            const auto [low, high] = std::ranges::minmax(rest, {}, along);
            // No cut leaves a strip of less than a quarter tile.
            for (auto line = static_cast<int>(std::ceil(along(low) / size + 0.25)); line < along(high) / size - 0.25;
                 ++line) {
                SplitPolygon parts = split(rest, {axis, line * size});
                strips.push_back(std::move(parts.back));
                rest = std::move(parts.front);
            }
            strips.push_back(std::move(rest));
        }
        tiles = std::move(strips);
    }
    return tiles;
}

/// Of two faces in one plane, whether the cutter's is the one to keep.
bool lies_on_top(const BakeFace& theirs, const BakeFace& ours, const BakeBrush& our_brush, bool cutter_is_later) {
    const auto rank = [](const BakeFace& face) {
        return face.material.role == SurfaceRole::drawn ? 2 : face.material.role == SurfaceRole::sky ? 1 : 0;
    };
    if (rank(theirs) != rank(ours)) return rank(theirs) > rank(ours);
    return cutter_is_later || our_brush.solidity < Solidity::fixed;
}

/// Leaves in `piece` what `cutter` covers of it, and gives the rest. Gives nothing if it covers none.
std::vector<Polygon> carve(Fragment& piece, const BakeBrush& own, const BakeBrush& cutter, bool cutter_is_later) {
    Exposure covered = Exposure::buried;
    for (const BakeFace& wall : cutter.faces) {
        const PlaneSide side = side_of(piece.polygon, wall.plane, contact_tolerance);
        if (side == PlaneSide::front) return {};
        if (side != PlaneSide::on) continue;
        const double agreement = glm::dot(wall.plane.normal, piece.face->plane.normal);
        if (agreement < 0.99) continue;
        if (!lies_on_top(wall, *piece.face, own, cutter_is_later)) return {};
        covered = Exposure::overlaid;
    }
    std::vector<Polygon> outside;
    Polygon inside = piece.polygon;
    for (const BakeFace& wall : cutter.faces) {
        SplitPolygon parts = split(inside, wall.plane, contact_tolerance);
        if (parts.back.empty()) return {};
        if (!parts.front.empty()) outside.push_back(std::move(parts.front));
        inside = std::move(parts.back);
    }
    piece.polygon = std::move(inside);
    if (cutter.solidity >= Solidity::fixed) piece.exposure = covered;
    return outside;
}

std::vector<Fragment> cut_brush(std::size_t own, std::span<const PlacedBrush> brushes, const SpatialIndex& cutters) {
    const auto& [part, index, brush] = brushes[own];
    std::vector<Fragment> pieces;
    for (const BakeFace& face : brush->faces) {
        const Fragment::Source source{part, index, static_cast<std::uint32_t>(&face - brush->faces.data())};
        for (Polygon& tile : tiles_of(face)) {
            const std::size_t first = pieces.size();
            const Bounds reach = bounds_of(tile).grown(contact_tolerance);
            pieces.push_back({source, &face, std::move(tile), brush->solidity != Solidity::clear});
            if (brush->solidity == Solidity::clear && layer_of(face.material.role) == MeshLayer::volume) continue;
            for (const std::uint32_t other : cutters.overlapping(reach)) {
                for (std::size_t i = first, end = pieces.size(); i < end && other != own; ++i) {
                    if (pieces[i].exposure != Exposure::open) continue;
                    for (Polygon& rest : carve(pieces[i], *brush, *brushes[other].brush, other > own)) {
                        pieces.push_back({source, &face, std::move(rest), pieces[i].blocks_light});
                    }
                }
            }
        }
    }
    return pieces;
}

}  // namespace

std::array<glm::dvec3, 2> lattice_axes(const glm::dvec3& normal) {
    const bool level = std::abs(normal.z) > 0.9999;
    const glm::dvec3 across =
        glm::normalize(level ? glm::cross(glm::dvec3(0, 1, 0), normal) : glm::cross(glm::dvec3(0, 0, 1), normal));
    return {across, glm::cross(normal, across)};
}

std::vector<Fragment> cut_faces(const BakeShapes& shapes, const Job& job) {
    std::vector<PlacedBrush> brushes;
    std::vector<SpatialIndex::Entry> entries;
    for (const auto& [id, shape] : shapes) {
        for (const BakeBrush& brush : shape->brushes) {
            if (brush.solidity != Solidity::clear)
                entries.push_back({brush.bounds, static_cast<std::uint32_t>(brushes.size())});
            brushes.push_back({id, static_cast<std::uint32_t>(&brush - shape->brushes.data()), &brush});
        }
    }
    const SpatialIndex cutters(entries);
    std::vector<std::vector<Fragment>> by_brush(brushes.size());
    job.for_each("Cutting faces", brushes.size(), [&](std::size_t i) { by_brush[i] = cut_brush(i, brushes, cutters); });

    std::vector<Fragment> fragments;
    for (std::vector<Fragment>& pieces : by_brush) std::ranges::move(pieces, std::back_inserter(fragments));
    return fragments;
}

}  // namespace sconce
