#include <fmt/format.h>
#include <tiny_gltf.h>

#include <cstring>

#include "entities/base/diagnostics.h"
#include "entities/base/text.h"
#include "io/files/image_file.h"
#include "io/package/conventions.h"
#include "io/package/package.h"

namespace sconce {
namespace {

using package::Json;

void require(bool condition, const char* what) {
    if (!condition) throw std::out_of_range(what);
}

void check_whole(std::string_view bytes, const std::string& file) {
    if (bytes.size() < 20 || !bytes.starts_with("glTF"))
        throw InputError(file, 0, "this is not a package: it does not start as binary glTF does");
    std::uint32_t length = 0;
    std::memcpy(&length, &bytes[8], sizeof length);
    if (length > bytes.size())
        throw InputError(file, 0, fmt::format("the package is cut off after {} of {} bytes", bytes.size(), length));
    const std::optional<std::size_t> place = package::find_checksum(bytes);
    if (!place) throw InputError(file, 0, "this glTF file is not a package as Sconce exports it");
    if (bytes.substr(*place, package::blank_checksum.size()) != package::checksum(bytes, *place)) {
        throw InputError(file, 0, "the package is damaged: its checksum does not match");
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
    if (!library.LoadBinaryFromMemory(&gltf, &error, &warning, reinterpret_cast<const unsigned char*>(bytes.data()),
                                      bytes.size())) {
        throw InputError(file, 0, fmt::format("the package is not valid glTF: {}", trim(error)));
    }
    return gltf;
}

/// Throws std::out_of_range or a JSON error for whatever does not fit.
class PackageReader {
public:
    PackageReader(const tinygltf::Model& gltf, const std::string& file) : gltf_(gltf), file_(file) {}

    Scene read() {
        const Json level = Json::parse(gltf_.extensions_json_string).at(package::extension);
        if (const int version = level.at("version"); version > package_version) {
            throw InputError(
                file_, 0,
                fmt::format("the package has version {}, and this Sconce reads up to {}", version, package_version));
        }
        Meshes meshes;
        if (level.contains("faces")) add_meshes(level["faces"], MeshLayer::game, meshes);
        if (level.contains("skyFaces")) add_meshes(level["skyFaces"], MeshLayer::sky, meshes);
        Shape shape;
        std::vector<AmbientCube> prop_light;
        for (const Json& prop : level.value("props", Json::array())) {
            shape.props.push_back(read_prop(gltf_.nodes.at(prop.at("node"))));
            prop_light.push_back(prop.at("ambientCube"));
        }

        Scene scene{.sky = read_sky(level.at("sky")),
                    .exposure_range = {level.at("exposureRange").at(0), level.at("exposureRange").at(1)},
                    .eye_height = level.at("eyeHeight")};
        scene.parts[ObjectId::world] = {std::make_shared<const Shape>(std::move(shape)),
                                        std::make_shared<const Meshes>(std::move(meshes)), std::move(prop_light)};
        if (level.contains("lightmaps")) scene.lightmaps = read_lightmaps(level["lightmaps"]);
        for (const Json& grade : level.value("grades", Json::array())) scene.grades.push_back(read_grade(grade));
        if (const Json volume = level.value("volume", Json()); !volume.is_null()) {
            scene.volume = std::make_shared<const IrradianceVolume>(IrradianceVolume{
                volume.at("spacing"), view_items<IrradianceVolume::Sample>(volume.at("samples"), volume.at("count")),
                view_items<AmbientCube>(volume.at("cubes"), volume.at("count"))});
        }
        for (const Json& probe : level.value("probes", Json::array())) {
            scene.captured_probes.push_back({probe.at("position"), std::clamp<int>(probe.at("size"), 1, 256),
                                             probe.at("parallax"), Bounds{probe.at("boxMin"), probe.at("boxMax")}});
        }
        if (level.contains("playerStart"))
            scene.player_start = {level["playerStart"].at("eye"), level["playerStart"].at("angles")};
        return scene;
    }

private:
    std::string_view view_bytes(int index) const {
        const tinygltf::BufferView& view = gltf_.bufferViews.at(index);
        const std::vector<unsigned char>& data = gltf_.buffers.at(view.buffer).data;
        require(view.byteOffset <= data.size() && view.byteLength <= data.size() - view.byteOffset,
                "a view leaves its buffer");
        return {reinterpret_cast<const char*>(data.data()) + view.byteOffset, view.byteLength};
    }

    template <typename Item>
    std::vector<Item> view_items(int index, std::size_t count) const {
        const std::string_view bytes = view_bytes(index);
        require(count > 0 && bytes.size() / sizeof(Item) == count, "a view has the wrong size");
        std::vector<Item> items(count);
        std::memcpy(static_cast<void*>(items.data()), bytes.data(), count * sizeof(Item));
        return items;
    }

    /// Attribute by attribute, so that the file does not depend on the layout of a `Vertex`.
    std::vector<Vertex> read_vertices(const tinygltf::Primitive& primitive) const {
        std::vector<Vertex> vertices;
        for (const auto& [name, offset, floats] : package::attributes) {
            const tinygltf::Accessor& accessor = gltf_.accessors.at(primitive.attributes.at(name));
            const std::string_view bytes = view_bytes(accessor.bufferView);
            const std::size_t stride = gltf_.bufferViews[accessor.bufferView].byteStride;
            const std::size_t size = floats * sizeof(float);
            require(stride >= size && accessor.byteOffset <= stride - size && accessor.count == bytes.size() / stride,
                    "an accessor leaves its view");
            if (vertices.empty()) vertices.resize(accessor.count);
            require(accessor.count == vertices.size(), "the attributes of a mesh differ in length");
            for (std::size_t i = 0; i < vertices.size(); ++i) {
                std::memcpy(reinterpret_cast<char*>(&vertices[i]) + offset, &bytes[i * stride + accessor.byteOffset],
                            size);
            }
        }
        package::flip_bitangents(vertices);
        return vertices;
    }

    void add_meshes(int index, MeshLayer layer, Meshes& meshes) {
        for (const tinygltf::Primitive& primitive : gltf_.meshes.at(index).primitives) {
            const tinygltf::Accessor& indices = gltf_.accessors.at(primitive.indices);
            const Mesh& mesh = meshes.emplace_back(Mesh{material(primitive.material), layer, read_vertices(primitive),
                                                        view_items<std::uint32_t>(indices.bufferView, indices.count)});
            require(std::ranges::max(mesh.indices) < mesh.vertices.size(),
                    "a triangle names a vertex that is not there");
        }
    }

    Prop read_prop(const tinygltf::Node& node) {
        ModelPtr& known = models_[node.mesh];
        if (!known) {
            Model model{.name = node.name};
            add_meshes(node.mesh, MeshLayer::game, model.meshes);
            for (const Mesh& mesh : model.meshes) {
                for (const Vertex& vertex : mesh.vertices) model.bounds.add(vertex.position);
            }
            known = std::make_shared<const Model>(std::move(model));
        }
        Prop prop{known};
        for (int i = 0; i < 16 && !node.matrix.empty(); ++i)
            prop.transform[i / 4][i % 4] = static_cast<float>(node.matrix.at(i));
        return prop;
    }

    const ImagePtr& image(int texture, bool flip_green = false) {
        const int source = gltf_.textures.at(texture).source;
        ImagePtr& known = images_[{source, flip_green}];
        if (!known) {
            Image decoded = decode_image(view_bytes(gltf_.images.at(source).bufferView), file_);
            known = std::make_shared<const Image>(flip_green ? package::with_green_flipped(std::move(decoded))
                                                             : std::move(decoded));
        }
        return known;
    }

    const MaterialPtr& material(int index) {
        MaterialPtr& known = materials_[index];
        if (known) return known;
        const tinygltf::Material& source = gltf_.materials.at(index);
        const Json own = Json::parse(source.extensions_json_string).at(package::extension);
        const std::vector<double>& tint = source.pbrMetallicRoughness.baseColorFactor;
        const int albedo = source.pbrMetallicRoughness.baseColorTexture.index;
        Material result{.name = source.name,
                        .role = own.at("sky") ? SurfaceRole::sky : SurfaceRole::drawn,
                        .albedo = image(albedo),
                        .tint = {tint.at(0), tint.at(1), tint.at(2)},
                        .emission = own.at("emission"),
                        .reflection = own.at("reflection"),
                        .fresnel = own.at("fresnel"),
                        .masked = source.alphaMode == "MASK",
                        .liquid = own.at("liquid"),
                        .unlit = own.at("unlit"),
                        .pixelated = gltf_.samplers.at(gltf_.textures.at(albedo).sampler).magFilter ==
                                     TINYGLTF_TEXTURE_FILTER_NEAREST,
                        .two_sided = source.doubleSided};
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

    std::shared_ptr<const Lightmaps> read_lightmaps(const Json& json) const {
        auto maps = std::make_shared<Lightmaps>();
        maps->width = json.at("size").at(0);
        maps->height = json.at("size").at(1);
        require(maps->width > 0 && maps->height > 0, "the lightmaps have no size");
        maps->flat = view_items<glm::u16vec4>(json.at("flat"), maps->texel_count());
        for (const Json& plane : json.at("planes"))
            maps->planes.push_back(view_items<std::uint32_t>(plane, maps->texel_count()));
        require(maps->planes.size() == 1 || maps->planes.size() == 4, "the lightmaps have a wrong number of planes");
        const auto tiles_along = [](int texels) {
            return static_cast<std::uint32_t>(texels - 1) / LightLayer::tile_size + 1;
        };
        for (const Json& own : json.value("layers", Json::array())) {
            LightLayer& layer = maps->layers.emplace_back(
                LightLayer{{own.value("name", ""), own.value("pattern", ""), own.at("startsOn"), true}});
            if (own.at("tileCount") == 0) continue;
            layer.tiles = view_items<std::uint32_t>(own.at("tiles"), own["tileCount"]);
            layer.texels = view_items<std::uint32_t>(
                own.at("texels"), layer.tiles.size() * (maps->planes.size() + 1) * LightLayer::tile_texels);
            require(std::ranges::max(layer.tiles) < tiles_along(maps->width) * tiles_along(maps->height),
                    "a tile lies outside the lightmaps");
        }
        return maps;
    }

    Sky read_sky(const Json& json) {
        return {json.at("zenith"),    json.at("horizon"),  json.at("ground"),
                json.at("towardSun"), json.at("sunColor"), json.contains("clouds") ? image(json["clouds"]) : nullptr};
    }

    PointGrade read_grade(const Json& json) {
        std::shared_ptr<const Lut>& lut = luts_[json.at("lut")];
        const int size = json.at("lutSize");
        require(size >= 2 && size <= 256, "a look-up table has an impossible size");
        if (!lut) lut = std::make_shared<const Lut>(Lut{size, view_items<glm::vec3>(json["lut"], size * size * size)});
        PointGrade grade{lut, json.at("position"), std::nullopt, json.at("maxWeight"), json.at("enabled")};
        if (json.contains("falloff")) grade.falloff = {json["falloff"].at(0), json["falloff"].at(1)};
        return grade;
    }

    const tinygltf::Model& gltf_;
    const std::string& file_;
    std::map<int, MaterialPtr> materials_;
    std::map<std::pair<int, bool>, ImagePtr> images_;
    std::map<int, ModelPtr> models_;
    std::map<int, std::shared_ptr<const Lut>> luts_;
};

}  // namespace

Scene decode_package(std::string_view bytes, const std::string& file) {
    check_whole(bytes, file);
    const tinygltf::Model gltf = parse_gltf(bytes, file);
    const auto malformed = [&](const std::exception& error) {
        return InputError(file, 0, fmt::format("the package is malformed: {}", error.what()));
    };
    try {
        return PackageReader(gltf, file).read();
    } catch (const std::out_of_range& error) {
        throw malformed(error);
    } catch (const Json::exception& error) {
        throw malformed(error);
    }
}

}  // namespace sconce
