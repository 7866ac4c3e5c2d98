#pragma once

#include <tiny_gltf.h>

#include <map>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "io/package/packing.h"
#include "io/package/punctual_lights.h"

namespace sconce::package {

/// Builds the glTF of a package: its buffer, textures, materials, meshes and nodes. Each `add` returns an index.
class GltfWriter {
public:
    GltfWriter();

    template <typename Item>
    int add_view(const std::vector<Item>& items, int target = 0) {
        return add_bytes(std::as_bytes(std::span(items)), target == TINYGLTF_TARGET_ARRAY_BUFFER ? sizeof(Item) : 0,
                         target);
    }
    int add_mesh(const std::string& name, const Meshes& meshes);
    /// In the level's units and axes.
    int add_node(const std::string& name, int mesh, const glm::mat4& transform = glm::mat4(1));
    /// A node with nothing in it.
    void add_marker(const std::string& name, const glm::mat4& transform) { add_node(name, -1, transform); }
    void add_light(const PunctualLight& light);

    // For `pack`.
    Json store(const Image& image) { return add_texture(image, false); }
    Json store(const SkyBox& box) { return {{"size", box.width}, {"texels", add_view(box.pixels)}}; }

    /// The whole file, with `level` as the root's extension.
    std::string finish(Json level);

private:
    int add_bytes(std::span<const std::byte> bytes, std::size_t stride, int target);
    int add_accessor(int view, std::size_t offset, std::size_t count, int component, int components);
    int add_texture(const Image& image, bool pixelated, bool flip_green = false);
    int add_material(const Material& material);

    tinygltf::Model gltf_;
    std::map<const Material*, int> materials_;
    std::map<std::pair<const Image*, bool>, int> images_;
};

}  // namespace sconce::package
