#include <tiny_gltf.h>

#include <sstream>

#include "io/files/image_file.h"
#include "io/package/conventions.h"
#include "io/package/package.h"

namespace sconce {
namespace {

using package::Json;

constexpr double metres_per_unit = 0.0254;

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

/// Level files may be in any encoding; JSON must be UTF-8.
std::string as_utf8(const std::string& text) {
    return Json::parse(Json(text).dump(-1, ' ', false, Json::error_handler_t::replace));
}

/// The meshes of one layer, joined by material in the order in which the renderer draws them.
Meshes joined(const Scene& scene, MeshLayer layer) {
    Meshes meshes;
    std::map<const Material*, std::size_t> places;
    for (const auto& [id, part] : scene.parts) {
        for (const Mesh& mesh : *part.meshes) {
            if (mesh.layer != layer || mesh.indices.empty()) continue;
            const auto [place, is_new] = places.try_emplace(mesh.material.get(), meshes.size());
            if (is_new) meshes.push_back({mesh.material, layer});
            meshes[place->second].append(mesh.vertices, mesh.indices);
        }
    }
    return meshes;
}

class PackageWriter {
public:
    std::string write(const Scene& scene) {
        gltf_.asset.generator = "Sconce";
        gltf_.buffers.emplace_back();
        gltf_.extensionsUsed = {package::extension};
        gltf_.nodes.emplace_back().name = "level";
        const double s = metres_per_unit;  // And Z up turned to Y up.
        gltf_.nodes[0].matrix = {s, 0, 0, 0, 0, 0, -s, 0, 0, s, 0, 0, 0, 0, 0, 1};
        gltf_.scenes.emplace_back().nodes = {0};
        gltf_.defaultScene = 0;

        Json level{{"version", package_version},
                   {package::checksum_key, package::blank_checksum},
                   {"eyeHeight", scene.eye_height}};
        if (const Meshes faces = joined(scene, MeshLayer::game); !faces.empty()) {
            level["faces"] = add_mesh("faces", faces);
            add_node("faces", level["faces"]);
        }
        if (const Meshes faces = joined(scene, MeshLayer::sky); !faces.empty())
            level["skyFaces"] = add_mesh("sky", faces);
        for (const auto& [id, part] : scene.parts) {
            for (std::size_t i = 0; i < part.shape->props.size(); ++i)
                level["props"].push_back(add_prop(part.shape->props[i], part.prop_light.at(i)));
        }
        if (scene.lightmaps) level["lightmaps"] = add_lightmaps(*scene.lightmaps);
        if (scene.volume && !scene.volume->samples.empty()) {
            level["volume"] = {{"spacing", scene.volume->spacing},
                               {"count", scene.volume->samples.size()},
                               {"samples", add_view(scene.volume->samples)},
                               {"cubes", add_view(scene.volume->cubes)}};
        }
        for (const Probe& probe : scene.captured_probes) {
            level["probes"].push_back({{"position", probe.position},
                                       {"size", probe.size},
                                       {"parallax", probe.parallax},
                                       {"boxMin", probe.box->min},
                                       {"boxMax", probe.box->max}});
        }
        level["exposureRange"] = glm::vec2(scene.exposure_range.least, scene.exposure_range.most);
        level["sky"] = add_sky(scene.sky);
        for (const PointGrade& grade : scene.grades) level["grades"].push_back(add_grade(grade));
        if (scene.player_start)
            level["playerStart"] = {{"eye", scene.player_start->position}, {"angles", scene.player_start->angles}};
        gltf_.extensions[package::extension] = to_value(level);
        return finish();
    }

private:
    template <typename Item>
    int add_view(const std::vector<Item>& items, int target = 0) {
        std::vector<unsigned char>& data = gltf_.buffers[0].data;
        data.resize((data.size() + 3) / 4 * 4);
        tinygltf::BufferView& view = gltf_.bufferViews.emplace_back();
        view.buffer = 0;
        view.byteOffset = data.size();
        view.byteLength = items.size() * sizeof(Item);
        view.byteStride = target == TINYGLTF_TARGET_ARRAY_BUFFER ? sizeof(Item) : 0;
        view.target = target;
        const auto* bytes = reinterpret_cast<const unsigned char*>(items.data());
        data.insert(data.end(), bytes, bytes + view.byteLength);
        return last(gltf_.bufferViews);
    }

    int add_accessor(int view, std::size_t offset, std::size_t count, int component, int components) {
        tinygltf::Accessor& accessor = gltf_.accessors.emplace_back();
        accessor.bufferView = view;
        accessor.byteOffset = offset;
        accessor.count = count;
        accessor.componentType = component;
        accessor.type = components == 1 ? TINYGLTF_TYPE_SCALAR : components;
        return last(gltf_.accessors);
    }

    int add_mesh(const std::string& name, const Meshes& meshes) {
        tinygltf::Mesh result;
        result.name = as_utf8(name);
        for (const Mesh& mesh : meshes) {
            tinygltf::Primitive& primitive = result.primitives.emplace_back();
            primitive.mode = TINYGLTF_MODE_TRIANGLES;
            primitive.material = add_material(*mesh.material);
            primitive.indices = add_accessor(add_view(mesh.indices, TINYGLTF_TARGET_ELEMENT_ARRAY_BUFFER), 0,
                                             mesh.indices.size(), TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT, 1);
            std::vector<Vertex> vertices = mesh.vertices;
            package::flip_bitangents(vertices);
            const int view = add_view(vertices, TINYGLTF_TARGET_ARRAY_BUFFER);
            for (const auto& [attribute, offset, floats] : package::attributes) {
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

    int add_node(const std::string& name, int mesh) {
        gltf_.nodes.emplace_back().name = as_utf8(name);
        gltf_.nodes.back().mesh = mesh;
        gltf_.nodes[0].children.push_back(last(gltf_.nodes));
        return last(gltf_.nodes);
    }

    Json add_prop(const Prop& prop, const AmbientCube& light) {
        if (!models_.contains(prop.model.get()))
            models_[prop.model.get()] = add_mesh(prop.model->name, prop.model->meshes);
        const int node = add_node(prop.model->name, models_[prop.model.get()]);
        gltf_.nodes[node].matrix.assign(&prop.transform[0][0], &prop.transform[0][0] + 16);
        return {{"node", node}, {"ambientCube", light}};
    }

    int add_texture(const Image& image, bool pixelated, bool flip_green = false) {
        const auto [known, is_new] = images_.try_emplace({&image, flip_green}, gltf_.images.size());
        if (is_new) {
            const std::string png = flip_green ? encode_png(package::with_green_flipped(image)) : encode_png(image);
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

    int add_material(const Material& material) {
        const auto [known, is_new] = materials_.try_emplace(&material, gltf_.materials.size());
        if (!is_new) return known->second;
        tinygltf::Material& result = gltf_.materials.emplace_back();
        result.name = as_utf8(material.name);
        result.pbrMetallicRoughness.baseColorTexture.index = add_texture(*material.albedo, material.pixelated);
        result.pbrMetallicRoughness.baseColorFactor = {material.tint.r, material.tint.g, material.tint.b, 1};
        result.pbrMetallicRoughness.metallicFactor = 0;
        result.alphaMode = material.masked ? "MASK" : "OPAQUE";
        result.doubleSided = material.two_sided;
        Json own{{"sky", material.role == SurfaceRole::sky},
                 {"unlit", material.unlit},
                 {"liquid", material.liquid},
                 {"emission", material.emission},
                 {"reflection", material.reflection},
                 {"fresnel", material.fresnel}};
        if (material.bump_kind == BumpKind::normal_map)
            result.normalTexture.index = add_texture(*material.bump, material.pixelated, true);
        if (material.bump_kind == BumpKind::ssbump) {
            own["ssbump"] = {{"texture", add_texture(*material.bump, material.pixelated)},
                             {"scale", material.ssbump_scale}};
        }
        result.extensions[package::extension] = to_value(own);
        return known->second;
    }

    Json add_lightmaps(const Lightmaps& maps) {
        Json result{{"size", glm::ivec2(maps.width, maps.height)}, {"flat", add_view(maps.flat)}};
        for (const Lightmaps::Plane& plane : maps.planes) result["planes"].push_back(add_view(plane));
        for (const auto& [switching, tiles, texels] : maps.layers) {
            Json layer{{"name", as_utf8(switching.name)},
                       {"pattern", switching.pattern},
                       {"startsOn", switching.starts_on},
                       {"tileCount", tiles.size()}};
            if (!tiles.empty()) layer.update({{"tiles", add_view(tiles)}, {"texels", add_view(texels)}});
            result["layers"].push_back(layer);
        }
        return result;
    }

    Json add_sky(const Sky& sky) {
        Json result{{"zenith", sky.zenith},
                    {"horizon", sky.horizon},
                    {"ground", sky.ground},
                    {"towardSun", sky.toward_sun},
                    {"sunColor", sky.sun_color}};
        if (sky.clouds) result["clouds"] = add_texture(*sky.clouds, true);
        return result;
    }

    Json add_grade(const PointGrade& grade) {
        if (!luts_.contains(grade.lut.get())) luts_[grade.lut.get()] = add_view(grade.lut->entries);
        Json result{{"lut", luts_[grade.lut.get()]},
                    {"lutSize", grade.lut->size},
                    {"position", grade.position},
                    {"maxWeight", grade.max_weight},
                    {"enabled", grade.enabled}};
        if (grade.falloff) result["falloff"] = glm::vec2(grade.falloff->near, grade.falloff->far);
        return result;
    }

    std::string finish() {
        if (gltf_.buffers[0].data.size() > 0xF0000000U)
            throw std::runtime_error("the level is too large for a package, which holds 4 GB");
        tinygltf::TinyGLTF library;
        std::ostringstream stream;
        if (!library.WriteGltfSceneToStream(&gltf_, stream, false, true))
            throw std::runtime_error("the package could not be put together");
        std::string bytes = std::move(stream).str();
        const std::size_t place = package::find_checksum(bytes).value();
        return bytes.replace(place, package::blank_checksum.size(), package::checksum(bytes, place));
    }

    template <typename Item>
    static int last(const std::vector<Item>& items) {
        return static_cast<int>(items.size()) - 1;
    }

    tinygltf::Model gltf_;
    std::map<const Material*, int> materials_;
    std::map<std::pair<const Image*, bool>, int> images_;
    std::map<const Model*, int> models_;
    std::map<const Lut*, int> luts_;
};

}  // namespace

std::string encode_package(const Scene& scene) {
    return PackageWriter().write(scene);
}

}  // namespace sconce
