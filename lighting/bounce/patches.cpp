#include "lighting/bounce/patches.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "lighting/trace/sampling.h"

namespace sconce {
namespace {

/// A cell that holds less of the surface than this joins a neighbour.
constexpr double least_cell_share = 0.03;

/// Where something hangs close over a part of a chart, bounced light changes within a patch, so patches are smaller.
constexpr double covered_patch_share = 0.4;
constexpr float cover_distance = 12;

bool is_partly_covered(const Chart& chart, std::span<const Luxel> luxels, const Tracer& tracer) {
    int asked = 0;
    int clear = 0;
    RayPacket rays;
    for (std::size_t i = 0; i < luxels.size(); i += chart.luxel_count() > 64 ? 3 : 1) {
        if (luxels[i].place != Luxel::Place::unused) rays.add(luxels[i].position, luxels[i].normal, cover_distance);
        if (!rays.full() && i + 3 < luxels.size()) continue;
        clear += std::popcount(tracer.clear_rays(rays, Tracer::Props::ignore));
        asked += std::exchange(rays.count, 0);
    }
    return clear > 0 && asked - clear > asked / 16;
}

PatchGrid grid_over(const Chart& chart, double patch_size) {
    const Bounds extent = bounds_of(chart.outline());
    const glm::vec2 size = glm::max(glm::vec2(extent.size()), 1e-4F);
    const float reach = std::max({static_cast<float>(patch_size), chart.spacing().x, chart.spacing().y});
    const glm::vec2 cells = glm::max(glm::ceil(size * chart.spacing() / reach - 0.25F), 1.0F);
    return {.corner = glm::vec2(extent.min), .cell_size = size / cells, .cells = glm::ivec2(cells), .reach = reach};
}

/// The part of the chart's outline in a cell.
Polygon piece_in(const Chart& chart, const PatchGrid& grid, const glm::ivec2& cell) {
    const glm::vec2 low = grid.corner + glm::vec2(cell) * grid.cell_size;
    const glm::vec2 high = low + grid.cell_size;
    Polygon piece = chart.outline();
    for (const Plane& side :
         {Plane{{-1, 0, 0}, -low.x}, {{0, -1, 0}, -low.y}, {{1, 0, 0}, high.x}, {{0, 1, 0}, high.y}}) {
        if (!piece.empty()) piece = split(piece, side, 1e-5).back;
    }
    return piece;
}

Patch make_patch(const Chart& chart, std::uint32_t chart_index, const glm::ivec2& cell, const Polygon& piece) {
    Patch patch{chart_index, cell,
                std::max(static_cast<float>(area(piece)) * chart.spacing().x * chart.spacing().y, 1e-6F)};
    const Bounds box = bounds_of(piece);
    const std::uint32_t seed = seed_at(chart.at(center(piece)).position);
    patch.origins.fill(center(piece));
    glm::vec2 sum(0);
    for (int i = 0, found = 0; i < 256 && found < RayPacket::size; ++i) {
        const glm::vec2 point = glm::mix(glm::vec2(box.min), glm::vec2(box.max), square_point(i, seed));
        if (chart.reaches(point, 0)) patch.origins[found++] = chart.nearest_inside(point);
    }
    for (const glm::vec2& origin : patch.origins) sum += origin;
    patch.center = chart.at(sum / static_cast<float>(RayPacket::size));
    return patch;
}

std::vector<Patch> cut_chart(const Chart& chart, std::uint32_t index, const PatchGrid& grid) {
    std::vector<Patch> patches;
    for (int y = 0; y < grid.cells.y; ++y) {
        for (int x = 0; x < grid.cells.x; ++x) {
            const Polygon piece = piece_in(chart, grid, {x, y});
            if (piece.size() >= 3 && area(piece) > least_cell_share * grid.cell_size.x * grid.cell_size.y) {
                patches.push_back(make_patch(chart, index, {x, y}, piece));
            }
        }
    }
    if (patches.empty()) patches.push_back(make_patch(chart, index, grid.cells / 2, chart.outline()));
    return patches;
}

/// Filters bilinearly at each of the patch's origins. `weights` is scratch space, all zeros before and after.
void add_footprint(const Chart& chart, Patch& patch, std::vector<float>& weights,
                   std::vector<Patches::LuxelShare>& shares) {
    patch.first_share = shares.size();
    for (const glm::vec2& origin : patch.origins) {
        const glm::ivec2 low = glm::clamp(glm::ivec2(origin), glm::ivec2(0), chart.size() - 2);
        for (const glm::ivec2 corner : {glm::ivec2(0, 0), {1, 0}, {0, 1}, {1, 1}}) {
            const glm::vec2 nearness = 1.0F - glm::abs(origin - glm::vec2(low + corner));
            const std::uint32_t luxel = (low.y + corner.y) * chart.size().x + low.x + corner.x;
            if (nearness.x <= 1e-6F || nearness.y <= 1e-6F) continue;
            if (weights[luxel] == 0) shares.push_back({luxel, 0});
            weights[luxel] += nearness.x * nearness.y / static_cast<float>(patch.origins.size());
        }
    }
    patch.share_count = shares.size() - patch.first_share;
    for (Patches::LuxelShare& share : std::span(shares).subspan(patch.first_share))
        share.weight = std::exchange(weights[share.luxel], 0);
}

/// Gives each cell the nearest patch, by spreading out from the cells that have one.
void fill_cells(const PatchGrid& grid, std::span<const Patch> patches, std::span<std::uint32_t> cells) {
    constexpr std::uint32_t none = ~0U;
    std::ranges::fill(cells, none);
    std::vector<glm::ivec2> queue;
    const auto claim = [&](const glm::ivec2& cell, std::uint32_t patch) {
        if (cell != glm::clamp(cell, glm::ivec2(0), grid.cells - 1) || cells[cell.y * grid.cells.x + cell.x] != none)
            return;
        cells[cell.y * grid.cells.x + cell.x] = patch;
        queue.push_back(cell);
    };
    for (std::uint32_t i = 0; i < patches.size(); ++i) claim(patches[i].cell, grid.first_patch + i);
    for (std::size_t next = 0; queue.size() < cells.size(); ++next) {
        const glm::ivec2 cell = queue[next];
        for (const glm::ivec2 step : {glm::ivec2(1, 0), {-1, 0}, {0, 1}, {0, -1}})
            claim(cell + step, cells[cell.y * grid.cells.x + cell.x]);
    }
}

}  // namespace

Patches::Patches(const Layout& layout, const BakeBudget& budget, const Job& job) {
    const std::span<const Chart> charts = layout.charts();
    std::size_t cell_count = 0;
    std::vector<double> shares(charts.size());
    job.for_each("Cutting patches", charts.size(), [&](std::size_t i) {
        shares[i] =
            is_partly_covered(charts[i], layout.luxels_of(charts[i]), layout.tracer()) ? covered_patch_share : 1;
    });
    double surface = 0;
    for (const Chart& chart : charts) surface += area(chart.outline()) * chart.spacing().x * chart.spacing().y;
    for (double size = std::clamp(std::sqrt(surface / budget.few_patches), budget.patch_size / 4, budget.patch_size);;
         size *= 1.15) {
        grids_.clear();
        cell_count = 0;
        for (const Chart& chart : charts) {
            PatchGrid& grid = grids_.emplace_back(grid_over(chart, size * shares[grids_.size()]));
            grid.first_cell = cell_count;
            cell_count += static_cast<std::size_t>(grid.cells.x) * grid.cells.y;
        }
        // Every chart needs one, however large they are.
        if (static_cast<double>(cell_count - charts.size()) <= budget.patches) break;
    }

    std::vector<std::vector<Patch>> by_chart(charts.size());
    footprints_.resize(charts.size());
    job.for_each("Cutting patches", charts.size(), [&](std::size_t i) {
        by_chart[i] = cut_chart(charts[i], i, grids_[i]);
        std::vector<float> weights(charts[i].luxel_count());
        for (Patch& patch : by_chart[i]) add_footprint(charts[i], patch, weights, footprints_[i]);
    });

    cell_patches_.resize(cell_count);
    patches_.reserve(cell_count);
    for (std::size_t i = 0; i < charts.size(); ++i) {
        PatchGrid& grid = grids_[i];
        grid.first_patch = patches_.size();
        grid.patch_count = by_chart[i].size();
        fill_cells(grid, by_chart[i], std::span(cell_patches_).subspan(grid.first_cell, grid.cells.x * grid.cells.y));
        patches_.insert(patches_.end(), by_chart[i].begin(), by_chart[i].end());
    }
}

}  // namespace sconce
