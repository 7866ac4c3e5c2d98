#pragma once

#include <array>
#include <optional>
#include <span>

#include "entities/geometry/bounds.h"
#include "entities/scene/material.h"

namespace sconce {

struct Vertex {
    glm::vec3 position{0};
    glm::vec3 normal{0, 0, 1};
    glm::vec4 tangent{1, 0, 0, 1};  ///< Along the texture's +u. Its +v runs along cross(normal, tangent) × w.
    glm::vec2 uv{0};
    glm::vec2 lightmap_uv{-1};  ///< Negative where there is no lightmap.
    glm::vec3 blend{0};         ///< How far each of the material's layers covers those before it.
    float probe = -1;           ///< Which of the scene's captured probes it reflects.

    glm::vec3 bitangent() const { return glm::cross(normal, glm::vec3(tangent)) * tangent.w; }
};

/// A `Vertex::tangent` for a surface on which u and v grow along the given directions.
glm::vec4 tangent_frame(const glm::vec3& normal, const glm::vec3& along_u, const glm::vec3& along_v);

/// Who sees a mesh.
enum class MeshLayer : std::uint8_t {
    game,      ///< Everyone.
    sky,       ///< Everyone sees the sky in its place.
    backdrop,  ///< The editor alone: nodraw faces, and faces that are buried or look into the void.
    volume,    ///< The editor alone, see-through: triggers, clips and the like.
};

MeshLayer layer_of(SurfaceRole role);

/// Triangles of one material, anticlockwise from the front.
struct Mesh {
    MaterialPtr material;
    MeshLayer layer = MeshLayer::game;
    std::vector<Vertex> vertices;
    std::vector<std::uint32_t> indices;

    /// Adds triangles whose indices count from the first of `more_vertices`.
    void append(std::span<const Vertex> more_vertices, std::span<const std::uint32_t> more_indices);
    /// Adds a convex polygon.
    void append_fan(std::span<const Vertex> corners);
};
using Meshes = std::vector<Mesh>;

/// The mesh of that material and layer, added if there is none.
Mesh& mesh_for(Meshes& meshes, const MaterialPtr& material, MeshLayer layer);

/// What a game shows of a part that may move, after a rotation and a shift. Faces that were buried where it stood are
/// among them.
Meshes moved_meshes(const Meshes& meshes, const glm::mat4& motion);

/// In level units, Z up.
struct Model {
    std::string name;
    Meshes meshes;
    Bounds bounds;
};
using ModelPtr = std::shared_ptr<const Model>;

/// The light that reaches a surface facing +X, -X, +Y, -Y, +Z and -Z.
using AmbientCube = std::array<glm::vec3, 6>;

/// A model placed in the level.
struct Prop {
    ModelPtr model;
    glm::mat4 transform{1};    ///< A rotation, a positive uniform scale and a shift.
    bool casts_shadow = true;  ///< A baked one.
    bool moves = false;        ///< Its shadow is drawn by the renderer.
    bool hidden = false;
    bool stops_player = true;
    bool ambient_boost = false;  ///< Its ambient light is raised where direct light would swamp it.
    glm::vec3 tint{1};
    std::optional<glm::vec3> lighting_origin;  ///< It is lit as if its middle were here.
    std::optional<AmbientCube> fixed_light;    ///< All its light, in a package of version 1.

    Bounds bounds() const { return model->bounds.transformed(transform); }
    bool operator==(const Prop&) const = default;
};

}  // namespace sconce
