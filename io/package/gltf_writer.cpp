#include "io/package/gltf_writer.h"

#include <algorithm>
#include <optional>
#include <sstream>

#include "io/files/image_file.h"

namespace sconce::package {
namespace {

constexpr const char* lights_extension = "KHR_lights_punctual";

tinygltf::Value to_value(const Json& json) {
    if (json.is_object()) {
        tinygltf::Value::Object object;
        for (const auto& [key, value] : json.items()) object[key] = to_value(value);
        return tinygltf::Value(std::move(object));
    }
    if (json.is_array()) {
        tinygltf::Value::Array array;
        for (const Json& value : json) array.push_back(to_value(value));
        return tinygltf::Value(std::move(array));
    }
    if (json.is_string()) return tinygltf::Value(json.get<std::string>());
    if (json.is_boolean()) return tinygltf::Value(json.get<bool>());
    return json.is_number_integer() ? tinygltf::Value(json.get<int>()) : tinygltf::Value(json.get<double>());
}

template <typename Item>
int last(const std::vector<Item>& items) {
    return static_cast<int>(items.size()) - 1;
}

}  // namespace

GltfWriter::GltfWriter() {
    gltf_.asset.generator = "Sconce";
    gltf_.buffers.emplace_back();
    gltf_.extensionsUsed = {extension};
    gltf_.nodes.emplace_back().name = "level";
    const double s = metres_per_unit;  // And Z up turned to Y up.
    gltf_.nodes[0].matrix = {s, 0, 0, 0, 0, 0, -s, 0, 0, s, 0, 0, 0, 0, 0, 1};
    gltf_.scenes.emplace_back().nodes = {0};
    gltf_.defaultScene = 0;
}

int GltfWriter::add_bytes(std::span<const std::byte> bytes, std::size_t stride, int target) {
    std::vector<unsigned char>& data = gltf_.buffers[0].data;
    data.resize((data.size() + 3) / 4 * 4);
    tinygltf::BufferView& view = gltf_.bufferViews.emplace_back();
    view.buffer = 0;
    view.byteOffset = data.size();
    view.byteLength = bytes.size();
    view.byteStride = stride;
    view.target = target;
    const auto* first = reinterpret_cast<const unsigned char*>(bytes.data());
    data.insert(data.end(), first, first + bytes.size());
    return last(gltf_.bufferViews);
}

int GltfWriter::add_accessor(int view, std::size_t offset, std::size_t count, int component, int components) {
    tinygltf::Accessor& accessor = gltf_.accessors.emplace_back();
    accessor.bufferView = view;
    accessor.byteOffset = offset;
    accessor.count = count;
    accessor.componentType = component;
    accessor.type = components == 1 ? TINYGLTF_TYPE_SCALAR : components;
    return last(gltf_.accessors);
}

int GltfWriter::add_mesh(const std::string& name, const Meshes& meshes) {
    tinygltf::Mesh result;
    result.name = as_utf8(name);
    for (const Mesh& mesh : meshes) {
        tinygltf::Primitive& primitive = result.primitives.emplace_back();
        primitive.mode = TINYGLTF_MODE_TRIANGLES;
        primitive.material = add_material(*mesh.material);
        primitive.indices = add_accessor(add_view(mesh.indices, TINYGLTF_TARGET_ELEMENT_ARRAY_BUFFER), 0,
                                         mesh.indices.size(), TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT, 1);
        std::vector<Vertex> vertices = mesh.vertices;
        flip_bitangents(vertices);
        const int view = add_view(vertices, TINYGLTF_TARGET_ARRAY_BUFFER);
        for (const auto& [attribute, offset, floats, required] : attributes) {
            primitive.attributes[attribute] =
                add_accessor(view, offset, vertices.size(), TINYGLTF_COMPONENT_TYPE_FLOAT, floats);
        }
        Bounds bounds;
        for (const Vertex& vertex : vertices) bounds.add(vertex.position);
        tinygltf::Accessor& positions = gltf_.accessors[primitive.attributes["POSITION"]];
        positions.minValues = {bounds.min.x, bounds.min.y, bounds.min.z};
        positions.maxValues = {bounds.max.x, bounds.max.y, bounds.max.z};
    }
    gltf_.meshes.push_back(std::move(result));
    return last(gltf_.meshes);
}

int GltfWriter::add_node(const std::string& name, int mesh, const glm::mat4& transform) {
    tinygltf::Node& node = gltf_.nodes.emplace_back();
    node.name = as_utf8(name);
    node.mesh = mesh;
    if (transform != glm::mat4(1)) node.matrix.assign(&transform[0][0], &transform[0][0] + 16);
    gltf_.nodes[0].children.push_back(last(gltf_.nodes));
    return last(gltf_.nodes);
}

void GltfWriter::add_light(const PunctualLight& light) {
    tinygltf::Light& own = gltf_.lights.emplace_back();
    own.name = as_utf8(light.name);
    own.type = light.kind == Light::Kind::sun ? "directional" : light.kind == Light::Kind::spot ? "spot" : "point";
    own.color = {light.color.r, light.color.g, light.color.b};
    own.intensity = light.intensity;
    own.spot.outerConeAngle = std::clamp<double>(std::acos(light.cone.outer_cosine), 0.002, 1.57);
    own.spot.innerConeAngle = std::min<double>(std::acos(light.cone.inner_cosine), own.spot.outerConeAngle - 0.001);
    const int node = add_node(own.type + " light", -1, light.placement);
    gltf_.nodes[node].extensions[lights_extension] = to_value({{"light", last(gltf_.lights)}});
}

int GltfWriter::add_texture(const Image& image, bool pixelated, bool flip_green) {
    const auto [known, is_new] = images_.try_emplace({&image, flip_green}, gltf_.images.size());
    if (is_new) {
        const std::string png = flip_green ? encode_png(with_green_flipped(image)) : encode_png(image);
        gltf_.images.emplace_back().mimeType = "image/png";
        gltf_.images.back().bufferView = add_view(std::vector(png.begin(), png.end()));
    }
    for (const int filter : {TINYGLTF_TEXTURE_FILTER_LINEAR, TINYGLTF_TEXTURE_FILTER_NEAREST}) {
        if (gltf_.samplers.size() == 2) break;
        gltf_.samplers.emplace_back().magFilter = filter;
        gltf_.samplers.back().minFilter = TINYGLTF_TEXTURE_FILTER_LINEAR_MIPMAP_LINEAR;
    }
    gltf_.textures.emplace_back().source = known->second;
    gltf_.textures.back().sampler = pixelated ? 1 : 0;
    return last(gltf_.textures);
}

int GltfWriter::add_material(const Material& material) {
    const auto [known, is_new] = materials_.try_emplace(&material, gltf_.materials.size());
    if (!is_new) return known->second;
    tinygltf::Material& result = gltf_.materials.emplace_back();
    result.name = as_utf8(material.name);
    result.pbrMetallicRoughness.baseColorTexture.index = add_texture(*material.albedo, material.pixelated);
    result.pbrMetallicRoughness.baseColorFactor = {std::min(material.tint.r, 1.0F), std::min(material.tint.g, 1.0F),
                                                   std::min(material.tint.b, 1.0F), material.opacity};
    const std::optional<Physical>& physical = material.physical;
    result.pbrMetallicRoughness.metallicFactor = physical && !physical->map ? physical->metalness : 0;
    result.pbrMetallicRoughness.roughnessFactor = physical ? physical->roughness : 1;
    result.alphaMode = material.blended() ? "BLEND" : material.masked ? "MASK" : "OPAQUE";
    if (result.alphaMode == "MASK") result.alphaCutoff = material.cutoff;
    result.doubleSided = material.two_sided;
    Json own = pack(material, *this);
    own.update({{"sky", material.role == SurfaceRole::sky}, {"tint", material.tint}});
    if (material.bump_kind == BumpKind::normal_map)
        result.normalTexture.index = add_texture(*material.bump, material.pixelated, true);
    if (material.bump_kind == BumpKind::ssbump) {
        own["ssbump"] = {{"texture", add_texture(*material.bump, material.pixelated)},
                         {"scale", material.ssbump_scale}};
    }
    result.extensions[extension] = to_value(own);
    return known->second;
}

std::string GltfWriter::finish(Json level) {
    level[checksum_key] = blank_checksum;
    gltf_.extensions[extension] = to_value(level);
    if (gltf_.buffers[0].data.size() > 0xF0000000U)
        throw std::runtime_error("the level is too large for a package, which holds 4 GB");
    tinygltf::TinyGLTF library;
    std::ostringstream stream;
    stream.exceptions(std::ios::badbit);  // Or it would swallow std::bad_alloc, and cut the package short.
    if (!library.WriteGltfSceneToStream(&gltf_, stream, false, true))
        throw std::runtime_error("the package could not be put together");
    std::string bytes = std::move(stream).str();
    const std::size_t place = find_checksum(bytes).value();
    return bytes.replace(place, blank_checksum.size(), checksum(bytes, place));
}

}  // namespace sconce::package
