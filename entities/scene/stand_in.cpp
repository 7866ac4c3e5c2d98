#include "entities/scene/stand_in.h"

namespace sconce {
namespace {

/// One spot of the lightmap for each way that a part faces.
struct Swatch {
    glm::vec3 normal;
    glm::vec2 lightmap_uv;
    float area;
};

/// Enough for a brush, and keeps a large instance cheap.
constexpr std::size_t most_swatches = 32;

std::vector<Swatch> swatches_of(const Meshes& meshes) {
    std::vector<Swatch> swatches;
    for (const Mesh& mesh : meshes) {
        for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
            const Vertex& a = mesh.vertices[mesh.indices[i]];
            const Vertex& b = mesh.vertices[mesh.indices[i + 1]];
            const Vertex& c = mesh.vertices[mesh.indices[i + 2]];
            if (a.lightmap_uv.x < 0) continue;
            const Swatch own{a.normal, (a.lightmap_uv + b.lightmap_uv + c.lightmap_uv) / 3.0F,
                             glm::length(glm::cross(b.position - a.position, c.position - a.position))};
            const auto alike = std::ranges::find_if(
                swatches, [&](const Swatch& known) { return glm::dot(known.normal, own.normal) > 0.9F; });
            if (alike == swatches.end() && swatches.size() < most_swatches)
                swatches.push_back(own);
            else if (alike != swatches.end() && alike->area < own.area)
                *alike = own;
        }
    }
    return swatches;
}

/// The old meshes with their light, if `shape` differs only in that some of its materials were edited.
std::optional<Meshes> repainted(const Shape& shape, const Part& old) {
    std::map<const Material*, MaterialPtr> successors;
    const auto succeeds = [&](const MaterialPtr& now, const MaterialPtr& was) {
        successors[was.get()] = now;
        return now->name == was->name && now->takes_light() == was->takes_light() && now->bumped() == was->bumped();
    };
    const auto same_face = [&](const Face& now, const Face& was) {
        return now.polygon == was.polygon && now.u == was.u && now.v == was.v && succeeds(now.material, was.material);
    };
    const auto same_brush = [&](const Brush& now, const Brush& was) {
        return std::ranges::equal(now.faces, was.faces, same_face);
    };
    const auto same_curve = [&](const CurvedFace& now, const CurvedFace& was) {
        return now.grid.points == was.grid.points && succeeds(now.material, was.material);
    };
    if (!std::ranges::equal(shape.brushes, old.shape->brushes, same_brush) ||
        !std::ranges::equal(shape.curved, old.shape->curved, same_curve))
        return std::nullopt;
    Meshes meshes = *old.meshes;
    for (Mesh& mesh : meshes) mesh.material = successors.at(mesh.material.get());
    return meshes;
}

}  // namespace

Part stand_in(Shape shape, const Part* old) {
    if (std::optional<Meshes> kept = old != nullptr ? repainted(shape, *old) : std::nullopt)
        return {std::make_shared<const Shape>(std::move(shape)), std::make_shared<const Meshes>(std::move(*kept))};

    Meshes meshes = shape.unlit_meshes();
    const std::vector<Swatch> swatches = old != nullptr ? swatches_of(*old->meshes) : std::vector<Swatch>();
    for (Mesh& mesh : meshes) {
        if (swatches.empty() || !mesh.material->takes_light()) continue;
        for (Vertex& vertex : mesh.vertices) {
            // Between two spots of the atlas lies the light of other faces, so a curved face takes one throughout.
            const glm::vec3& normal = shape.curved.empty() ? vertex.normal : mesh.vertices[0].normal;
            vertex.lightmap_uv = std::ranges::max(swatches, {}, [&](const Swatch& swatch) {
                                     return glm::dot(swatch.normal, normal);
                                 }).lightmap_uv;
        }
    }
    return {std::make_shared<const Shape>(std::move(shape)), std::make_shared<const Meshes>(std::move(meshes))};
}

}  // namespace sconce
