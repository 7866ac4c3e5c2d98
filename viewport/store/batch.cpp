#include "viewport/store/batch.h"

namespace sconce {

VertexArray Batch::vertex_layout() {
    return VertexArray(sizeof(Vertex), {{3, offsetof(Vertex, position)},
                                        {3, offsetof(Vertex, normal)},
                                        {4, offsetof(Vertex, tangent)},
                                        {2, offsetof(Vertex, uv)},
                                        {2, offsetof(Vertex, lightmap_uv)},
                                        {1, offsetof(Vertex, probe)},
                                        {3, offsetof(Vertex, blend)}});
}

void Batch::add(ObjectId part, const Mesh& mesh) {
    members_[part] = {&mesh, {}};
    added_.push_back(part);
}

void Batch::remove(ObjectId part) {
    const auto node = members_.extract(part);
    if (!node || node.mapped().indices.count == 0) return;
    removed_.push_back(node.mapped().indices);
    wasted_indices_ += removed_.back().count;
}

void Batch::flush() {
    if (2 * wasted_indices_ > index_count_) {
        vertex_count_ = index_count_ = wasted_indices_ = 0;
        removed_.clear();
        added_.clear();
        for (const auto& [part, member] : members_) added_.push_back(part);
    }
    // Triangles whose corners are all vertex 0 draw nothing.
    for (const auto [first, count] : std::exchange(removed_, {})) {
        indices_.write(first * sizeof(std::uint32_t),
                       std::as_bytes(std::span<const std::uint32_t>(std::vector<std::uint32_t>(count))));
    }

    std::vector<Vertex> vertices;
    std::vector<std::uint32_t> indices;
    for (const ObjectId part : std::exchange(added_, {})) {
        Member& member = members_.at(part);
        member.indices = {index_count_ + indices.size(), member.mesh->indices.size()};
        for (const std::uint32_t index : member.mesh->indices)
            indices.push_back(vertex_count_ + vertices.size() + index);
        vertices.insert(vertices.end(), member.mesh->vertices.begin(), member.mesh->vertices.end());
    }
    vertices_.write(vertex_count_ * sizeof(Vertex), std::as_bytes(std::span(vertices)));
    indices_.write(index_count_ * sizeof(std::uint32_t), std::as_bytes(std::span(indices)));
    vertex_count_ += vertices.size();
    index_count_ += indices.size();
}

void Batch::draw(const VertexArray& layout, GLenum primitive) const {
    if (index_count_ == 0) return;
    layout.use(vertices_.name(), indices_.name());
    glDrawElements(primitive, static_cast<GLsizei>(index_count_), GL_UNSIGNED_INT, nullptr);
}

}  // namespace sconce
