#include "lighting/lit_geometry.h"

#include <algorithm>
#include <utility>

#include "lighting/fullbright.h"
#include "lighting/layout/layout.h"
#include "lighting/layout/probes.h"
#include "lighting/layout/welding.h"

namespace sconce {
namespace {

MeshLayer drawn_layer(const Fragment& fragment) {
    const MeshLayer own = layer_of(fragment.face->material.role);
    return fragment.exposure == Fragment::Exposure::open || own == MeshLayer::volume ? own : MeshLayer::backdrop;
}

bool is_in_game(const Fragment& fragment) {
    return drawn_layer(fragment) <= MeshLayer::sky;
}

glm::vec2 lightmap_uv(const Layout& layout, const Chart& chart, const glm::vec2& point) {
    return (glm::vec2(chart.atlas_corner) + point + 0.5F) / glm::vec2(layout.atlas_size());
}

/// `polygon` is the fragment's, welded to its neighbours. `chart` may be null.
void append_fragment(Meshes& meshes, const Layout& layout, const Fragment& fragment, const Chart* chart,
                     const Face& face, const Polygon& polygon, std::span<const Probe> probes) {
    const int probe =
        face.material->reflects() ? probe_for(probes, face.file_id, center(face.polygon), face.plane) : -1;
    const auto vertex_at = [&](const glm::dvec3& point) {
        Vertex vertex = face.vertex_at(point);
        vertex.probe = static_cast<float>(probe);
        if (chart == nullptr) return vertex;
        if (chart->is_smoothed()) {
            const glm::mat3 frame = chart->frame_at(chart->locate(point));
            vertex.normal = frame[2];
            vertex.tangent = tangent_frame(frame[2], frame[0], frame[1]);
        }
        vertex.lightmap_uv = lightmap_uv(layout, *chart, glm::max(chart->locate(point), 0.0F));
        return vertex;
    };
    std::vector<Vertex> corners;
    std::ranges::transform(polygon, std::back_inserter(corners), vertex_at);
    // With corners added along its edges it needs a fan from its middle, or some triangles would have no area.
    if (polygon.size() > fragment.polygon.size()) {
        corners.push_back(corners.front());
        corners.insert(corners.begin(), vertex_at(center(fragment.polygon)));
    }
    mesh_for(meshes, face.material, drawn_layer(fragment)).append_fan(corners);
}

void append_curved(Meshes& meshes, const Layout& layout, const Chart* chart, const CurvedFace& face,
                   std::span<const Probe> probes) {
    std::vector<Vertex> vertices = face.vertices();
    const Vertex& middle = vertices[vertices.size() / 2];
    const int probe = face.material->reflects()
                          ? probe_for(probes, -1, middle.position, Plane::at(middle.position, middle.normal))
                          : -1;
    for (Vertex& vertex : vertices) vertex.probe = static_cast<float>(probe);
    for (std::size_t i = 0; chart != nullptr && i < vertices.size(); ++i)
        vertices[i].lightmap_uv = lightmap_uv(layout, *chart, chart->locate_grid_point(i));
    mesh_for(meshes, face.material, layer_of(face.material->role)).append(vertices, face.indices());
}

}  // namespace

BakeResult LitGeometry::with(std::shared_ptr<const BakedLight> light, const BakeInput& input) const {
    Lighting lighting = input.lighting;
    std::ranges::copy(glow, std::back_inserter(lighting.lights));
    if (input.fullbright) lighting.sky_light = fullbright_light;  // For props that the volume does not reach.
    return {parts, std::move(light), probes, std::make_shared<const Lighting>(std::move(lighting))};
}

LitGeometry make_lit_geometry(const Layout& layout, const SceneShapes& shapes, const std::vector<Probe>& probes,
                              const Job& job) {
    LitGeometry geometry{.probes = with_fitted_boxes(probes, layout.tracer()), .glow = layout.glow()};
    const Layout::Surfaces& surfaces = layout.surfaces();
    const auto chart_at = [&](std::uint32_t index) {
        return index != Layout::no_chart ? &layout.charts()[index] : nullptr;
    };
    std::vector<Polygon> welded;
    for (const Fragment& fragment : surfaces.fragments) {
        if (is_in_game(fragment)) welded.push_back(fragment.polygon);
    }
    weld_polygons(welded, job);

    std::map<ObjectId, Meshes> meshes;
    auto next_welded = welded.begin();
    for (std::size_t index = 0; index < surfaces.fragments.size(); ++index) {
        const Fragment& fragment = surfaces.fragments[index];
        const Polygon& polygon = is_in_game(fragment) ? *next_welded++ : fragment.polygon;
        if (fragment.exposure == Fragment::Exposure::overlaid || polygon.size() < 3) continue;
        const auto [part, brush, face] = fragment.source;
        append_fragment(meshes[part], layout, fragment, chart_at(surfaces.fragment_charts[index]),
                        shapes.at(part)->brushes[brush].faces[face], polygon, geometry.probes);
    }
    for (const Layout::Surfaces::Curved& curved : surfaces.curved) {
        append_curved(meshes[curved.part], layout, chart_at(curved.chart), shapes.at(curved.part)->curved[curved.index],
                      geometry.probes);
    }

    std::vector<LitPart> parts;
    parts.reserve(shapes.size());
    for (const auto& [id, shape] : shapes)
        parts.push_back({id, shape, std::make_shared<const Meshes>(std::move(meshes[id]))});
    geometry.parts = std::make_shared<const std::vector<LitPart>>(std::move(parts));
    return geometry;
}

}  // namespace sconce
