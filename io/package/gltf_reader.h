#pragma once

#include <tiny_gltf.h>

#include <cstring>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "io/package/packing.h"

namespace sconce::package {

inline void require(bool condition, const char* what) {
    if (!condition) throw std::out_of_range(what);
}

/// Reads the glTF of a package. All calls throw std::out_of_range or a JSON error for whatever does not fit.
class GltfReader {
public:
    /// Checks that the bytes are whole and unchanged, and throws InputError if not.
    GltfReader(std::string_view bytes, std::string file);

    /// The root's extension.
    Json level() const { return Json::parse(gltf_.extensions_json_string).at(extension); }

    /// `count` of them, or as many as there are.
    template <typename Item>
    std::vector<Item> items(int view, std::optional<std::size_t> count = {}) const {
        const std::string_view bytes = view_bytes(view);
        const std::size_t found = bytes.size() / sizeof(Item);
        require(found > 0 && found == count.value_or(found), "a view has the wrong size");
        std::vector<Item> result(found);
        std::memcpy(static_cast<void*>(result.data()), bytes.data(), found * sizeof(Item));
        return result;
    }
    void add_meshes(int index, MeshLayer layer, Meshes& meshes);
    Prop prop(int index);

    // For `unpack`.
    void fetch(const Json& json, ImagePtr& value) { value = image(json); }
    void fetch(const Json& json, std::shared_ptr<const SkyBox>& value) const;

private:
    std::string_view view_bytes(int index) const;
    std::vector<Vertex> read_vertices(const tinygltf::Primitive& primitive) const;
    const ImagePtr& image(int texture, bool flip_green = false);
    const MaterialPtr& material(int index);

    tinygltf::Model gltf_;
    std::string file_;
    std::map<int, MaterialPtr> materials_;
    std::map<std::pair<int, bool>, ImagePtr> images_;
    std::map<int, ModelPtr> models_;
};

}  // namespace sconce::package
