#include "lighting/input/from_scene.h"

#include <algorithm>
#include <utility>

namespace sconce {
namespace {

BakeMaterial convert_material(const Material& material) {
    return {.role = material.role,
            .takes_light = material.takes_light(),
            .bumped = material.bumped(),
            .reflectivity = material.reflectivity,
            .emission = material.emission};
}

BakeFace convert_face(const Face& face) {
    const Vertex corner = face.vertex_at(face.polygon[0]);
    return {
        .polygon = face.polygon,
        .plane = face.plane,
        .material = convert_material(*face.material),
        .tangent_frame = {glm::vec3(corner.tangent), corner.bitangent(), corner.normal},
        .repeats_per_area = face.material->glows() ? glm::cross(glm::dvec3(face.u), glm::dvec3(face.v)) : glm::dvec3(0),
        .luxel_size = face.luxel_size,
        .smoothing_groups = face.smoothing_groups};
}

BakeBrush convert_brush(const Brush& brush) {
    BakeBrush result{.bounds = brush.bounds, .solidity = brush.solidity};
    result.faces.reserve(brush.faces.size());
    for (const Face& face : brush.faces) result.faces.push_back(convert_face(face));
    return result;
}

BakeCurvedFace convert_curved(const CurvedFace& face) {
    BakeCurvedFace result{.rows = face.grid.rows,
                          .columns = face.grid.columns,
                          .indices = face.indices(),
                          .material = convert_material(*face.material),
                          .luxel_size = face.luxel_size,
                          .blocks_light = face.blocks_light};
    for (const SurfaceGrid::Point& point : face.grid.points) {
        result.positions.push_back(point.position);
        result.uvs.push_back(point.uv);
    }
    return result;
}

Meshes cutouts_of(const Shape& shape) {
    Meshes cutouts;
    for (const Brush& brush : shape.brushes) {
        for (const Face& face : brush.faces) {
            if (brush.cutout && face.material->role == SurfaceRole::drawn)
                append_unlit(mesh_for(cutouts, face.material, MeshLayer::game), face, face.polygon);
        }
    }
    return cutouts;
}

/// An equal value that is known already takes the place of a new one. A model that is read again unchanged is then
/// compared once, here, and not for each prop that uses it.
template <typename Known, typename Value>
Shared<Value> interned(const Known& known, Value value) {
    const auto same = std::ranges::find_if(known, [&](const auto& entry) { return *entry.second == value; });
    return same != known.end() ? same->second : Shared<Value>(std::move(value));
}

}  // namespace

bool takes_part_in_light(const Shape& shape) {
    const auto is_mere_volume = [](const Brush& brush) {
        return brush.solidity == Solidity::clear && std::ranges::all_of(brush.faces, [](const Face& face) {
                   return layer_of(face.material->role) == MeshLayer::volume;
               });
    };
    return !shape.curved.empty() || !shape.props.empty() || !std::ranges::all_of(shape.brushes, is_mere_volume);
}

SceneShapes shapes_to_bake(const Scene& scene) {
    SceneShapes shapes;
    for (const auto& [id, part] : scene.parts) {
        if (takes_part_in_light(*part.shape)) shapes.emplace_hint(shapes.end(), id, part.shape);
    }
    return shapes;
}

BakeInput bake_input_of(const Scene& scene, BakeQuality quality) {
    BakeInput input = bake_input_without_shapes(scene, quality);
    input.shapes = ShapeConverter().updated({}, shapes_to_bake(scene));
    return input;
}

BakeInput bake_input_without_shapes(const Scene& scene, BakeQuality quality) {
    BakeInput input{.quality = quality, .lighting = scene.lighting, .fullbright = scene.dark()};
    if (scene.player_start) input.player_eye = scene.player_start->position;
    return input;
}

Shared<BakeShapes> ShapeConverter::updated(const Shared<BakeShapes>& shapes, const SceneShapes& changed) {
    BakeShapes result = *shapes;
    bool differs = false;
    for (const auto& [id, shape] : changed) {
        if (!shape) {
            differs |= result.erase(id) > 0;
            continue;
        }
        BakeShape converted = convert(*shape);
        if (const auto old = result.find(id); old != result.end() && *old->second == converted) continue;
        result.insert_or_assign(id, Shared(std::move(converted)));
        differs = true;
    }
    const auto source_is_gone = [](const auto& entry) { return entry.first.expired(); };
    std::erase_if(models_, source_is_gone);
    for (auto& [cutoff, masks] : masks_) std::erase_if(masks, source_is_gone);
    return differs ? Shared(std::move(result)) : shapes;
}

BakeShape ShapeConverter::convert(const Shape& shape) {
    BakeShape result;
    for (const Brush& brush : shape.brushes) result.brushes.push_back(convert_brush(brush));
    for (const CurvedFace& face : shape.curved) result.curved.push_back(convert_curved(face));
    for (const Prop& prop : shape.props) {
        result.props.push_back({.meshes = prop.casts_shadow ? meshes_of(prop.model) : Shared<BakeMeshes>(),
                                .transform = prop.transform,
                                .bounds = prop.bounds()});
    }
    for (const Mesh& mesh : cutouts_of(shape)) {
        result.cutouts.push_back(convert(mesh));
        result.cutouts.back().reflectivity = glm::vec3(0);  // Light bounces off the charts of these faces.
    }
    return result;
}

BakeMesh ShapeConverter::convert(const Mesh& mesh) {
    const Material& material = *mesh.material;
    BakeMesh result{.reflectivity = material.reflectivity, .two_sided = material.two_sided, .indices = mesh.indices};
    if (material.masked) result.mask = mask_of(material);
    result.positions.reserve(mesh.vertices.size());
    for (const Vertex& vertex : mesh.vertices) {
        result.positions.push_back(vertex.position);
        if (material.masked) result.uvs.push_back(vertex.uv);
    }
    return result;
}

Shared<BakeMeshes> ShapeConverter::meshes_of(const ModelPtr& model) {
    if (const auto known = models_.find(model); known != models_.end()) return known->second;
    BakeMeshes meshes;
    for (const Mesh& mesh : model->meshes) meshes.push_back(convert(mesh));
    return models_.emplace(model, interned(models_, std::move(meshes))).first->second;
}

Shared<AlphaMask> ShapeConverter::mask_of(const Material& material) {
    // A cutoff that is no number makes no holes, as 0 does, and could not be a key.
    const float cutoff = material.cutoff > 0 ? material.cutoff : 0;
    auto& masks = masks_[cutoff];
    if (const auto known = masks.find(material.albedo); known != masks.end()) return known->second;
    const Image& image = *material.albedo;
    AlphaMask mask{.size = {image.width, image.height}, .solid = std::vector<std::uint8_t>(image.pixels.size())};
    std::ranges::transform(image.pixels, mask.solid.begin(),
                           [&](const glm::u8vec4& texel) { return static_cast<float>(texel.a) >= 255 * cutoff; });
    return masks.emplace(material.albedo, interned(masks, std::move(mask))).first->second;
}

}  // namespace sconce
