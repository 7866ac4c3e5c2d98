#include "entities/scene/mesh.h"

#include <algorithm>

#include "entities/geometry/angles.h"

namespace sconce {

glm::vec4 tangent_frame(const glm::vec3& normal, const glm::vec3& along_u, const glm::vec3& along_v) {
    const glm::vec3 in_plane = along_u - normal * glm::dot(normal, along_u);
    const float length = glm::length(in_plane);
    const bool usable = length > 1e-4F * glm::length(along_u) && std::isnormal(length);
    const glm::vec3 tangent = usable ? in_plane / length : glm::vec3(any_perpendicular(normal));
    return {tangent, glm::dot(glm::cross(normal, tangent), along_v) < 0 ? -1 : 1};
}

MeshLayer layer_of(SurfaceRole role) {
    switch (role) {
        case SurfaceRole::drawn: return MeshLayer::game;
        case SurfaceRole::sky: return MeshLayer::sky;
        case SurfaceRole::nodraw: return MeshLayer::backdrop;
        default: return MeshLayer::volume;
    }
}

void Mesh::append(std::span<const Vertex> more_vertices, std::span<const std::uint32_t> more_indices) {
    const auto first = static_cast<std::uint32_t>(vertices.size());
    vertices.insert(vertices.end(), more_vertices.begin(), more_vertices.end());
    for (const std::uint32_t index : more_indices) indices.push_back(first + index);
}

void Mesh::append_fan(std::span<const Vertex> corners) {
    const auto first = static_cast<std::uint32_t>(vertices.size());
    vertices.insert(vertices.end(), corners.begin(), corners.end());
    for (std::uint32_t i = 2; i < corners.size(); ++i) indices.insert(indices.end(), {first, first + i - 1, first + i});
}

Mesh& mesh_for(Meshes& meshes, const MaterialPtr& material, MeshLayer layer) {
    const auto found = std::ranges::find_if(
        meshes, [&](const Mesh& mesh) { return mesh.material == material && mesh.layer == layer; });
    return found != meshes.end() ? *found : meshes.emplace_back(Mesh{material, layer});
}

Meshes moved_meshes(const Meshes& meshes, const glm::mat4& motion) {
    Meshes moved;
    for (const Mesh& mesh : meshes) {
        if (mesh.material->role != SurfaceRole::drawn || mesh.indices.empty()) continue;
        mesh_for(moved, mesh.material, MeshLayer::game).append(mesh.vertices, mesh.indices);
    }
    for (Mesh& mesh : moved) {
        for (Vertex& vertex : mesh.vertices) {
            vertex.position = motion * glm::vec4(vertex.position, 1);
            vertex.normal = glm::mat3(motion) * vertex.normal;
            vertex.tangent = {glm::mat3(motion) * glm::vec3(vertex.tangent), vertex.tangent.w};
        }
    }
    return moved;
}

}  // namespace sconce
