#pragma once

#include "lighting/layout/layout.h"

namespace sconce {

/// A piece of a chart that gathers and reflects light as one.
struct Patch {
    std::uint32_t chart = 0;
    glm::ivec2 cell{0};
    float area = 0;
    Chart::Point center{};
    std::array<glm::vec2, RayPacket::size> origins{};  ///< Evenly spread, in chart coordinates.
    std::uint32_t first_share = 0;
    std::uint32_t share_count = 0;
};

/// The even grid of cells over one chart. Each cell that holds enough of the surface is a patch.
struct PatchGrid {
    glm::vec2 corner{0};  ///< In chart coordinates, as is `cell_size`.
    glm::vec2 cell_size{1};
    glm::ivec2 cells{1};
    std::uint32_t first_cell = 0;  ///< In arrays over all grids, row by row.
    std::uint32_t first_patch = 0;
    std::uint32_t patch_count = 0;
    float reach = 0;  ///< The size that its cells aim at, in units.

    glm::vec2 locate(const glm::vec2& chart_point) const { return (chart_point - corner) / cell_size; }
    glm::ivec2 cell_at(const glm::vec2& located) const {
        return glm::ivec2(glm::clamp(located, glm::vec2(0), glm::vec2(cells - 1)));
    }
};

class Patches {
public:
    Patches(const Layout& layout, const BakeBudget& budget, const Job& job);

    std::size_t size() const { return patches_.size(); }
    const Patch& operator[](std::size_t index) const { return patches_[index]; }
    const PatchGrid& grid(std::size_t chart) const { return grids_[chart]; }

    struct LuxelShare {
        std::uint32_t luxel;  ///< Of the patch's chart.
        float weight;
    };
    /// The luxels whose weighted sum is the mean light on a patch.
    std::span<const LuxelShare> footprint(std::size_t patch) const {
        return std::span(footprints_[patches_[patch].chart])
            .subspan(patches_[patch].first_share, patches_[patch].share_count);
    }

    /// The patch in a cell, or the nearest one on the same chart.
    std::uint32_t in_cell(const PatchGrid& grid, const glm::ivec2& cell) const {
        return cell_patches_[grid.first_cell + cell.y * grid.cells.x + cell.x];
    }
    /// The same for all its cells, row by row.
    const std::uint32_t* cells_of(const PatchGrid& grid) const { return &cell_patches_[grid.first_cell]; }

private:
    std::vector<Patch> patches_;
    std::vector<PatchGrid> grids_;
    std::vector<std::uint32_t> cell_patches_;
    std::vector<std::vector<LuxelShare>> footprints_;  ///< By chart.
};

}  // namespace sconce
