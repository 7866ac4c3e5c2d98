#include "io/package/gltf_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>

#include "entities/base/diagnostics.h"
#include "entities/base/failure.h"
#include "entities/base/text.h"
#include "io/files/image_file.h"

namespace sconce::package {
namespace {

void check_whole(std::string_view bytes, const std::string& file) {
    if (bytes.size() < 20 || !bytes.starts_with("glTF"))
        throw InputError(file, 0, "this is not a package: it does not start as binary glTF does");
    std::uint32_t length = 0;
    std::memcpy(&length, &bytes[8], sizeof length);
    if (length > bytes.size())
        throw InputError(file, 0, fmt::format("the package is cut off after {} of {} bytes", bytes.size(), length));
    const std::optional<std::size_t> place = find_checksum(bytes);
    if (!place) throw InputError(file, 0, "this glTF file is not a package as Sconce exports it");
    if (bytes.substr(*place, blank_checksum.size()) != checksum(bytes, *place)) {
        throw InputError(file, 0, "the package is damaged: its checksum does not match");
    }
}

/// tinygltf takes the address of an image's bytes without asking whether the buffer has them.
void check_images(std::string_view bytes) {
    std::uint32_t length = 0;
    std::memcpy(&length, &bytes[12], sizeof length);
    const Json json = Json::parse(bytes.substr(20, length));
    const auto count = [](const Json& number) {
        require(number.is_number_unsigned(), "an offset or an index is no whole number");
        return number.get<std::size_t>();
    };
    if (!json.contains("images")) return;
    for (const Json& image : json.at("images")) {
        const Json& view = json.at("bufferViews").at(count(image.at("bufferView")));
        const Json& buffer = json.at("buffers").at(count(view.at("buffer")));
        const std::size_t offset = view.contains("byteOffset") ? count(view.at("byteOffset")) : 0;
        require(offset < count(buffer.at("byteLength")), "an image leaves its buffer");
    }
}

tinygltf::Model parse_gltf(std::string_view bytes, const std::string& file) {
    tinygltf::TinyGLTF library;
    library.SetStoreOriginalJSONForExtrasAndExtensions(true);
    library.SetFsCallbacks({});  // A package names no other file.
    library.SetImageLoader([](auto...) { return true; }, nullptr);
    tinygltf::Model gltf;
    std::string error;
    std::string warning;
    const AllocationWatch allocations;
    if (!library.LoadBinaryFromMemory(&gltf, &error, &warning, reinterpret_cast<const unsigned char*>(bytes.data()),
                                      bytes.size())) {
        if (allocations.refused()) throw OutOfMemory(file);
        throw InputError(file, 0, fmt::format("the package is not valid glTF: {}", trim(error)));
    }
    return gltf;
}

}  // namespace

GltfReader::GltfReader(std::string_view bytes, std::string file) : file_(std::move(file)) {
    check_whole(bytes, file_);
    check_images(bytes);
    gltf_ = parse_gltf(bytes, file_);
}

std::string_view GltfReader::view_bytes(int index) const {
    const tinygltf::BufferView& view = gltf_.bufferViews.at(index);
    const std::vector<unsigned char>& data = gltf_.buffers.at(view.buffer).data;
    require(view.byteOffset <= data.size() && view.byteLength <= data.size() - view.byteOffset,
            "a view leaves its buffer");
    return {reinterpret_cast<const char*>(data.data()) + view.byteOffset, view.byteLength};
}

/// Attribute by attribute, so that the file does not depend on the layout of a `Vertex`.
std::vector<Vertex> GltfReader::read_vertices(const tinygltf::Primitive& primitive) const {
    std::vector<Vertex> vertices;
    for (const auto& [name, offset, floats, required] : attributes) {
        if (!required && !primitive.attributes.contains(name)) continue;
        const tinygltf::Accessor& accessor = gltf_.accessors.at(primitive.attributes.at(name));
        const std::string_view bytes = view_bytes(accessor.bufferView);
        const std::size_t stride = gltf_.bufferViews[accessor.bufferView].byteStride;
        const std::size_t size = floats * sizeof(float);
        require(stride >= size && accessor.byteOffset <= stride - size && accessor.count == bytes.size() / stride,
                "an accessor leaves its view");
        if (vertices.empty()) vertices.resize(accessor.count);
        require(accessor.count == vertices.size(), "the attributes of a mesh differ in length");
        for (std::size_t i = 0; i < vertices.size(); ++i) {
            std::memcpy(reinterpret_cast<char*>(&vertices[i]) + offset, &bytes[i * stride + accessor.byteOffset], size);
        }
    }
    flip_bitangents(vertices);
    return vertices;
}

void GltfReader::add_meshes(int index, MeshLayer layer, Meshes& meshes) {
    for (const tinygltf::Primitive& primitive : gltf_.meshes.at(index).primitives) {
        const tinygltf::Accessor& indices = gltf_.accessors.at(primitive.indices);
        const Mesh& mesh = meshes.emplace_back(Mesh{material(primitive.material), layer, read_vertices(primitive),
                                                    items<std::uint32_t>(indices.bufferView, indices.count)});
        require(std::ranges::max(mesh.indices) < mesh.vertices.size(), "a triangle names a vertex that is not there");
    }
}

Prop GltfReader::prop(int index) {
    const tinygltf::Node& node = gltf_.nodes.at(index);
    ModelPtr& known = models_[node.mesh];
    if (!known) {
        Model model{.name = node.name};
        add_meshes(node.mesh, MeshLayer::game, model.meshes);
        for (const Mesh& mesh : model.meshes) {
            for (const Vertex& vertex : mesh.vertices) model.bounds.add(vertex.position);
        }
        known = std::make_shared<const Model>(std::move(model));
    }
    Prop placed{known};
    for (int i = 0; i < 16 && !node.matrix.empty(); ++i)
        placed.transform[i / 4][i % 4] = static_cast<float>(node.matrix.at(i));
    return placed;
}

void GltfReader::fetch(const Json& json, std::shared_ptr<const SkyBox>& value) const {
    const int size = json.at("size");
    require(size > 0 && size <= 16384, "the sky has an impossible size");
    value = std::make_shared<const SkyBox>(
        SkyBox{size, 6 * size, items<std::uint32_t>(json.at("texels"), 6UL * size * size)});
}

const ImagePtr& GltfReader::image(int texture, bool flip_green) {
    const int source = gltf_.textures.at(texture).source;
    ImagePtr& known = images_[{source, flip_green}];
    if (!known) {
        Image decoded = decode_image(view_bytes(gltf_.images.at(source).bufferView), file_);
        known = std::make_shared<const Image>(flip_green ? with_green_flipped(std::move(decoded)) : std::move(decoded));
    }
    return known;
}

const MaterialPtr& GltfReader::material(int index) {
    MaterialPtr& known = materials_[index];
    if (known) return known;
    const tinygltf::Material& source = gltf_.materials.at(index);
    const Json own = Json::parse(source.extensions_json_string).at(extension);
    const std::vector<double>& tint = source.pbrMetallicRoughness.baseColorFactor;
    const int albedo = source.pbrMetallicRoughness.baseColorTexture.index;
    Material result{
        .name = source.name,
        .role = own.at("sky") ? SurfaceRole::sky : SurfaceRole::drawn,
        .albedo = image(albedo),
        .tint = own.value("tint", glm::vec3(tint.at(0), tint.at(1), tint.at(2))),
        .masked = source.alphaMode == "MASK",
        .pixelated = gltf_.samplers.at(gltf_.textures.at(albedo).sampler).magFilter == TINYGLTF_TEXTURE_FILTER_NEAREST,
        .two_sided = source.doubleSided};
    unpack(own, result, *this);
    if (own.contains("ssbump")) {
        result.bump = image(own["ssbump"].at("texture"));
        result.bump_kind = BumpKind::ssbump;
        result.ssbump_scale = own["ssbump"].at("scale");
    } else if (source.normalTexture.index >= 0) {
        result.bump = image(source.normalTexture.index, true);
        result.bump_kind = BumpKind::normal_map;
    }
    return known = std::make_shared<const Material>(std::move(result));
}

}  // namespace sconce::package
