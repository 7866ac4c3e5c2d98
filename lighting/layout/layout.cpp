#include "lighting/layout/layout.h"

#include <algorithm>
#include <utility>

#include "lighting/layout/atlas.h"
#include "lighting/layout/glow.h"
#include "lighting/layout/smoothing_groups.h"

namespace sconce {
namespace {

using Exposure = Fragment::Exposure;

/// Buried faces are traced too: they stop a ray that slips through a cut.
bool is_traced(const Fragment& fragment) {
    return fragment.blocks_light && fragment.exposure != Exposure::overlaid;
}

/// Joins the cutouts that differ only in their triangles, since each mesh costs the ray tracer a geometry of its own.
BakeMeshes merged_cutouts(const BakeShapes& shapes) {
    BakeMeshes merged;
    for (const auto& [id, shape] : shapes) {
        for (const BakeMesh& mesh : shape->cutouts) {
            const auto alike = std::ranges::find_if(merged, [&](const BakeMesh& known) {
                return known.mask == mesh.mask && known.two_sided == mesh.two_sided;
            });
            if (alike == merged.end()) {
                merged.push_back(mesh);
                continue;
            }
            for (const std::uint32_t index : mesh.indices) alike->indices.push_back(alike->positions.size() + index);
            std::ranges::copy(mesh.positions, std::back_inserter(alike->positions));
            std::ranges::copy(mesh.uvs, std::back_inserter(alike->uvs));
        }
    }
    return merged;
}

}  // namespace

Layout::Layout(const BakeInput& input, const BakeBudget& budget, const Job& job)
    : shapes_(input.shapes), surfaces_{.fragments = cut_faces(*shapes_, job)} {
    for (const auto& [id, shape] : *shapes_) {
        for (std::uint32_t i = 0; i < shape->curved.size(); ++i) surfaces_.curved.push_back({id, i, &shape->curved[i]});
        props_.insert(props_.end(), shape->props.begin(), shape->props.end());
    }
    std::vector<std::uint32_t> owners = build_tracer();

    outside_.emplace(surfaces_.fragments, std::move(owners), *tracer_, job);
    sealed_ = outside_->is_sealed_from(input.inside_points(), *tracer_);
    for (std::size_t i = 0; sealed_ && i < surfaces_.fragments.size(); ++i) {
        if (outside_->contains(i)) surfaces_.fragments[i].exposure = Exposure::void_side;
    }

    make_charts(budget);
    map_triangles();
    glow_ = glow_lights(surfaces_.fragments, *shapes_);
    luxels_ = place_luxels(charts_, props_, *tracer_, job);
}

bool Layout::any_bumped() const {
    return std::ranges::any_of(charts_, [](const Chart& chart) { return chart.material().bumped; });
}

bool Layout::suits(const BakeInput& input) const {
    return outside_->is_sealed_from(input.inside_points(), *tracer_) == sealed_;
}

std::vector<std::uint32_t> Layout::build_tracer() {
    std::vector<std::uint32_t> owners;
    std::vector<Tracer::Triangle> triangles;
    for (std::uint32_t index = 0; index < surfaces_.fragments.size(); ++index) {
        const Fragment& fragment = surfaces_.fragments[index];
        const Polygon& corners = fragment.polygon;
        const bool sky = fragment.exposure == Exposure::open && fragment.face->material.role == SurfaceRole::sky;
        for (std::size_t i = 2; is_traced(fragment) && i < corners.size(); ++i) {
            triangles.push_back({{corners[0], corners[i - 1], corners[i]}, sky});
            owners.push_back(index);
        }
    }
    for (const Surfaces::Curved& curved : surfaces_.curved) {
        const BakeCurvedFace& face = *curved.face;
        const auto corner = [&](std::size_t i) { return glm::vec3(face.positions[face.indices[i]]); };
        for (std::size_t i = 0; face.blocks_light && i < face.indices.size(); i += 3) {
            triangles.push_back({{corner(i), corner(i + 1), corner(i + 2)}, face.material.role == SurfaceRole::sky});
        }
    }
    tracer_.emplace(triangles, merged_cutouts(*shapes_), props_);
    return owners;
}

void Layout::make_charts(const BakeBudget& budget) {
    const CornerNormals corner_normals = smooth_corners(*shapes_);
    surfaces_.fragment_charts.resize(surfaces_.fragments.size(), no_chart);
    for (;; coarsening_ *= 1.25) {
        charts_.clear();
        for (std::size_t i = 0; i < surfaces_.fragments.size(); ++i) {
            const Fragment& fragment = surfaces_.fragments[i];
            if (!fragment.takes_light()) continue;
            surfaces_.fragment_charts[i] = charts_.size();
            const auto normals = corner_normals.find(fragment.face);
            charts_.emplace_back(*fragment.face, fragment.polygon,
                                 normals != corner_normals.end() ? normals->second : std::vector<glm::vec3>(),
                                 coarsening_);
        }
        for (Surfaces::Curved& curved : surfaces_.curved) {
            if (!curved.face->material.takes_light) continue;
            curved.chart = charts_.size();
            charts_.emplace_back(*curved.face, coarsening_);
        }
        std::size_t count = 0;
        for (Chart& chart : charts_) chart.first_luxel = std::exchange(count, count + chart.luxel_count());
        // No coarsening takes a chart below three luxels a side.
        const double needed = static_cast<double>(count) - 9.0 * static_cast<double>(charts_.size());
        if (needed <= budget.luxels) break;
        coarsening_ *= std::max(std::sqrt(needed / budget.luxels) / 1.25, 1.0);
    }
    atlas_size_ = pack_atlas(charts_);
}

/// In the order of `build_tracer`.
void Layout::map_triangles() {
    const auto add = [&](std::uint32_t chart, const auto& locate, std::size_t a, std::size_t b, std::size_t c) {
        TriangleOnChart& triangle = triangles_.emplace_back(TriangleOnChart{chart});
        if (chart != no_chart) triangle.to_chart = {locate(b) - locate(a), locate(c) - locate(a), locate(a)};
    };
    for (std::size_t index = 0; index < surfaces_.fragments.size(); ++index) {
        const Fragment& fragment = surfaces_.fragments[index];
        const std::uint32_t chart = surfaces_.fragment_charts[index];
        const auto locate = [&](std::size_t i) { return charts_[chart].locate(fragment.polygon[i]); };
        for (std::size_t i = 2; is_traced(fragment) && i < fragment.polygon.size(); ++i)
            add(chart, locate, 0, i - 1, i);
    }
    for (const Surfaces::Curved& curved : surfaces_.curved) {
        const std::vector<std::uint32_t>& indices = curved.face->indices;
        const auto locate = [&](std::size_t i) { return charts_[curved.chart].locate_grid_point(indices[i]); };
        for (std::size_t i = 0; curved.face->blocks_light && i < indices.size(); i += 3)
            add(curved.chart, locate, i, i + 1, i + 2);
    }
}

}  // namespace sconce
