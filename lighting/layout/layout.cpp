#include "lighting/layout/layout.h"

#include <algorithm>
#include <utility>

#include "lighting/layout/atlas.h"
#include "lighting/layout/glow.h"
#include "lighting/layout/probes.h"
#include "lighting/layout/smoothing_groups.h"
#include "lighting/layout/welding.h"

namespace sconce {
namespace {

using Exposure = Fragment::Exposure;

/// Buried faces are traced too: they stop a ray that slips through a cut.
bool is_traced(const Fragment& fragment) {
    return fragment.blocks_light && fragment.exposure != Exposure::overlaid;
}

/// A polygon with corners added along its edges needs a fan from its middle, or some triangles would have no area.
void append_polygon(Mesh& mesh, std::vector<Vertex> corners, const std::optional<Vertex>& middle) {
    if (middle) {
        corners.push_back(corners.front());
        corners.insert(corners.begin(), *middle);
    }
    mesh.append_fan(corners);
}

}  // namespace

struct Layout::Surfaces {
    struct Curved {
        ObjectId part;
        const CurvedFace* face;
        std::uint32_t chart = no_chart;
    };
    std::vector<Fragment> fragments;
    std::vector<std::uint32_t> fragment_charts;
    std::vector<Curved> curved;
    CornerNormals corner_normals;
};

Layout::Layout(const BakeInput& input, const BakeBudget& budget, const Job& job) {
    Surfaces surfaces{cut_faces(input.shapes, job)};
    for (const auto& [id, shape] : input.shapes) {
        for (const CurvedFace& face : shape->curved) surfaces.curved.push_back({id, &face});
        props_.insert(props_.end(), shape->props.begin(), shape->props.end());
    }
    std::vector<std::uint32_t> owners;
    build_tracer(input.shapes, surfaces, owners);

    outside_.emplace(surfaces.fragments, std::move(owners), *tracer_, job);
    sealed_ = outside_->is_sealed_from(input.inside_points(), *tracer_);
    for (std::size_t i = 0; sealed_ && i < surfaces.fragments.size(); ++i) {
        if (outside_->contains(i)) surfaces.fragments[i].exposure = Exposure::void_side;
    }

    surfaces.corner_normals = smooth_corners(input.shapes);
    make_charts(surfaces, budget);
    given_probes_ = input.probes;
    probes_ = with_fitted_boxes(input.probes, *tracer_);
    Job::both([&] { make_meshes(input.shapes, surfaces, job); },
              [&] {
                  map_triangles(surfaces);
                  glow_ = glow_lights(surfaces.fragments, input.shapes);
                  luxels_ = place_luxels(charts_, props_, *tracer_, job);
              });
}

bool Layout::any_bumped() const {
    return std::ranges::any_of(charts_, [](const Chart& chart) { return chart.material().bump != nullptr; });
}

bool Layout::suits(const BakeInput& input) const {
    return input.probes == given_probes_ && outside_->is_sealed_from(input.inside_points(), *tracer_) == sealed_;
}

void Layout::build_tracer(const Shapes& shapes, const Surfaces& surfaces, std::vector<std::uint32_t>& owners) {
    std::vector<Tracer::Triangle> triangles;
    for (std::uint32_t index = 0; index < surfaces.fragments.size(); ++index) {
        const Fragment& fragment = surfaces.fragments[index];
        const Polygon& corners = fragment.polygon;
        const bool sky = fragment.exposure == Exposure::open && fragment.face->material->role == SurfaceRole::sky;
        for (std::size_t i = 2; is_traced(fragment) && i < corners.size(); ++i) {
            triangles.push_back({{corners[0], corners[i - 1], corners[i]}, sky});
            owners.push_back(index);
        }
    }
    for (const auto& [part, face, chart] : surfaces.curved) {
        const std::vector<std::uint32_t> indices = face->indices();
        const auto corner = [&, &points = face->grid.points](std::size_t i) {
            return glm::vec3(points[indices[i]].position);
        };
        for (std::size_t i = 0; face->blocks_light && i < indices.size(); i += 3) {
            triangles.push_back({{corner(i), corner(i + 1), corner(i + 2)}, face->material->role == SurfaceRole::sky});
        }
    }
    Meshes cutouts;
    for (const auto& [id, shape] : shapes) {
        for (const Brush& brush : shape->brushes) {
            for (const Face& face : brush.faces) {
                if (brush.cutout && face.material->role == SurfaceRole::drawn)
                    append_unlit(mesh_for(cutouts, face.material, MeshLayer::game), face, face.polygon);
            }
        }
    }
    tracer_.emplace(triangles, std::move(cutouts), props_);
}

void Layout::make_charts(Surfaces& surfaces, const BakeBudget& budget) {
    surfaces.fragment_charts.resize(surfaces.fragments.size(), no_chart);
    for (;; coarsening_ *= 1.25) {
        charts_.clear();
        for (std::size_t i = 0; i < surfaces.fragments.size(); ++i) {
            const Fragment& fragment = surfaces.fragments[i];
            if (!fragment.takes_light()) continue;
            surfaces.fragment_charts[i] = charts_.size();
            const auto normals = surfaces.corner_normals.find(fragment.face);
            charts_.emplace_back(*fragment.face, fragment.polygon,
                                 normals != surfaces.corner_normals.end() ? normals->second : std::vector<glm::vec3>(),
                                 coarsening_);
        }
        for (Surfaces::Curved& curved : surfaces.curved) {
            if (!curved.face->material->takes_light()) continue;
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
void Layout::map_triangles(const Surfaces& surfaces) {
    const auto add = [&](std::uint32_t chart, const auto& locate, std::size_t a, std::size_t b, std::size_t c) {
        TriangleOnChart& triangle = triangles_.emplace_back(TriangleOnChart{chart});
        if (chart != no_chart) triangle.to_chart = {locate(b) - locate(a), locate(c) - locate(a), locate(a)};
    };
    for (std::size_t index = 0; index < surfaces.fragments.size(); ++index) {
        const Fragment& fragment = surfaces.fragments[index];
        const std::uint32_t chart = surfaces.fragment_charts[index];
        const auto locate = [&](std::size_t i) { return charts_[chart].locate(fragment.polygon[i]); };
        for (std::size_t i = 2; is_traced(fragment) && i < fragment.polygon.size(); ++i)
            add(chart, locate, 0, i - 1, i);
    }
    for (const Surfaces::Curved& curved : surfaces.curved) {
        const std::vector<std::uint32_t> indices = curved.face->indices();
        const auto locate = [&](std::size_t i) { return charts_[curved.chart].locate_grid_point(indices[i]); };
        for (std::size_t i = 0; curved.face->blocks_light && i < indices.size(); i += 3)
            add(curved.chart, locate, i, i + 1, i + 2);
    }
}

void Layout::make_meshes(const Shapes& shapes, const Surfaces& surfaces, const Job& job) {
    const auto layer = [](const Fragment& fragment) {
        const MeshLayer own = layer_of(fragment.face->material->role);
        return fragment.exposure == Exposure::open || own == MeshLayer::volume ? own : MeshLayer::backdrop;
    };
    const auto in_game = [&](const Fragment& fragment) { return layer(fragment) <= MeshLayer::sky; };
    const auto lightmap_uv = [&](const Chart& chart, const glm::vec2& point) {
        return (glm::vec2(chart.atlas_corner) + point + 0.5F) / glm::vec2(atlas_size_);
    };
    std::vector<Polygon> welded;
    for (const Fragment& fragment : surfaces.fragments) {
        if (in_game(fragment)) welded.push_back(fragment.polygon);
    }
    weld_polygons(welded, job);

    std::map<ObjectId, Meshes> meshes;
    auto next_welded = welded.begin();
    for (std::size_t index = 0; index < surfaces.fragments.size(); ++index) {
        const Fragment& fragment = surfaces.fragments[index];
        const Polygon& polygon = in_game(fragment) ? *next_welded++ : fragment.polygon;
        if (fragment.exposure == Exposure::overlaid || polygon.size() < 3) continue;
        const std::uint32_t chart = surfaces.fragment_charts[index];
        const Face& face = *fragment.face;
        const int probe =
            face.material->reflects() ? probe_for(probes_, face.file_id, center(face.polygon), face.plane) : -1;
        const auto vertex_at = [&](const glm::dvec3& point) {
            Vertex vertex = face.vertex_at(point);
            vertex.probe = static_cast<float>(probe);
            if (chart != no_chart && charts_[chart].is_smoothed()) {
                const glm::mat3 frame = charts_[chart].frame_at(charts_[chart].locate(point));
                vertex.normal = frame[2];
                vertex.tangent = tangent_frame(frame[2], frame[0], frame[1]);
            }
            if (chart != no_chart)
                vertex.lightmap_uv = lightmap_uv(charts_[chart], glm::max(charts_[chart].locate(point), 0.0F));
            return vertex;
        };
        std::vector<Vertex> corners;
        std::ranges::transform(polygon, std::back_inserter(corners), vertex_at);
        append_polygon(mesh_for(meshes[fragment.part], fragment.face->material, layer(fragment)), std::move(corners),
                       polygon.size() > fragment.polygon.size() ? std::optional(vertex_at(center(fragment.polygon)))
                                                                : std::nullopt);
    }
    for (const auto& [part, face, chart] : surfaces.curved) {
        std::vector<Vertex> vertices = face->vertices();
        const Vertex& middle = vertices[vertices.size() / 2];
        const int probe = face->material->reflects()
                              ? probe_for(probes_, -1, middle.position, Plane::at(middle.position, middle.normal))
                              : -1;
        for (Vertex& vertex : vertices) vertex.probe = static_cast<float>(probe);
        for (std::size_t i = 0; chart != no_chart && i < vertices.size(); ++i) {
            vertices[i].lightmap_uv = lightmap_uv(charts_[chart], charts_[chart].locate_grid_point(i));
        }
        mesh_for(meshes[part], face->material, layer_of(face->material->role)).append(vertices, face->indices());
    }

    std::vector<LitPart> parts;
    parts.reserve(shapes.size());
    for (const auto& [id, shape] : shapes)
        parts.push_back({id, shape, std::make_shared<const Meshes>(std::move(meshes[id]))});
    parts_ = std::make_shared<const std::vector<LitPart>>(std::move(parts));
}

}  // namespace sconce
