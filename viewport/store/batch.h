#pragma once

#include <map>
#include <vector>

#include "entities/base/object_id.h"
#include "entities/scene/mesh.h"
#include "viewport/gl/objects.h"

namespace sconce {

/// Many parts' meshes in one pair of buffers, for one draw call. Changing one costs in proportion to its own size:
/// new meshes go on the end, old ones are blanked, and the buffers are repacked only when half is waste.
class Batch {
public:
    /// The layout of `Vertex`.
    static VertexArray vertex_layout();

    /// `mesh` must live until it is removed. A part has one mesh at most in a batch.
    void add(ObjectId part, const Mesh& mesh);
    void remove(ObjectId part);
    /// Sends the changes to the GPU.
    void flush();

    bool empty() const { return members_.empty(); }
    void draw(const VertexArray& layout, GLenum primitive = GL_TRIANGLES) const;

private:
    struct Range {
        std::size_t first = 0;
        std::size_t count = 0;
    };
    struct Member {
        const Mesh* mesh;
        Range indices;  ///< Empty until flushed.
    };

    std::map<ObjectId, Member> members_;
    std::vector<ObjectId> added_;
    std::vector<Range> removed_;
    Buffer vertices_;
    Buffer indices_;
    std::size_t vertex_count_ = 0;
    std::size_t index_count_ = 0;
    std::size_t wasted_indices_ = 0;
};

}  // namespace sconce
