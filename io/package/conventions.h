#pragma once

#include <nlohmann/json.hpp>

#include <optional>
#include <string_view>

#include "entities/scene/mesh.h"

// What the package's writer and reader agree on.

template <glm::length_t Length, typename Number>
struct nlohmann::adl_serializer<glm::vec<Length, Number>> {
    static void to_json(json& out, const glm::vec<Length, Number>& vector) {
        for (int i = 0; i < Length; ++i) out.push_back(vector[i]);
    }
    static void from_json(const json& in, glm::vec<Length, Number>& vector) {
        for (int i = 0; i < Length; ++i) in.at(i).get_to(vector[i]);
    }
};

namespace sconce::package {

using Json = nlohmann::json;

constexpr const char* extension = "SCONCE_level";
constexpr const char* checksum_key = "SCONCE_checksum";
/// What the checksum's digits count as while it is worked out.
constexpr std::string_view blank_checksum = "0000000000000000";

/// Where the checksum's digits start in a package, if it has them.
std::optional<std::size_t> find_checksum(std::string_view bytes);
/// XXH3 of all of `bytes`, with the digits at `place` blank.
std::string checksum(std::string_view bytes, std::size_t place);

// glTF's normal maps have green pointing up the image, and Sconce's down. Each of these is its own inverse.
Image with_green_flipped(Image normal_map);
void flip_bitangents(std::vector<Vertex>& vertices);

/// One glTF attribute, as it lies in a `Vertex`.
struct Attribute {
    const char* name;
    std::size_t offset;
    int floats;
    bool required = true;
};
constexpr std::array<Attribute, 8> attributes{{
    {"POSITION", offsetof(Vertex, position), 3},
    {"NORMAL", offsetof(Vertex, normal), 3},
    {"TANGENT", offsetof(Vertex, tangent), 4},
    {"TEXCOORD_0", offsetof(Vertex, uv), 2},
    {"TEXCOORD_1", offsetof(Vertex, lightmap_uv), 2},
    {"_BLEND", offsetof(Vertex, blend), 1},
    {"_BLEND34", offsetof(Vertex, blend) + sizeof(float), 2, false},
    {"_PROBE", offsetof(Vertex, probe), 1},
}};

/// Level files may be in any encoding; JSON must be UTF-8.
std::string as_utf8(const std::string& text);

}  // namespace sconce::package
