#pragma once

#include <map>
#include <optional>

#include "entities/base/object_id.h"
#include "entities/scene/shape.h"
#include "lighting/input/shared.h"

// Geometry and materials, as far as the baker knows them. See BakeInput for the rules that these types keep.
namespace sconce {

struct BakeMaterial {
    SurfaceRole role = SurfaceRole::drawn;
    bool takes_light = true;
    bool bumped = false;  ///< It needs directional lightmaps.
    glm::vec3 reflectivity{0};
    glm::vec3 emission{0};  ///< One repeat of the texture gives this light at 100 units.

    bool glows() const { return emission != glm::vec3(0); }
    bool operator==(const BakeMaterial&) const = default;
};

struct BakeFace {
    Polygon polygon;
    Plane plane;
    BakeMaterial material;
    glm::mat3 tangent_frame{1};  ///< The texture's tangent, bitangent and normal.
    /// Of a face that glows: its dot product with a polygon's area vector counts the texture's repeats on that.
    glm::dvec3 repeats_per_area{0};
    double luxel_size = 16;
    std::uint32_t smoothing_groups = 0;

    bool operator==(const BakeFace&) const = default;
};

struct BakeBrush {
    std::vector<BakeFace> faces;
    Bounds bounds;
    Solidity solidity = Solidity::clear;

    bool operator==(const BakeBrush&) const = default;
};

/// A displacement or a patch.
struct BakeCurvedFace {
    int rows = 0;
    int columns = 0;
    std::vector<glm::dvec3> positions;  ///< Row by row, as are `uvs`.
    std::vector<glm::dvec2> uvs;
    std::vector<std::uint32_t> indices;
    BakeMaterial material;
    double luxel_size = 16;
    bool blocks_light = true;

    /// One to a position, with smooth normals and tangents.
    std::vector<Vertex> vertices() const;
    bool operator==(const BakeCurvedFace&) const = default;
};

/// The outcome of a texture's alpha test.
struct AlphaMask {
    glm::ivec2 size{0};
    std::vector<std::uint8_t> solid;  ///< Row by row; 0 for a hole.

    bool operator==(const AlphaMask&) const = default;
};

/// Triangles that block light and take no lightmap.
struct BakeMesh {
    glm::vec3 reflectivity{0};
    bool two_sided = false;
    std::optional<Shared<AlphaMask>> mask;
    std::vector<glm::vec3> positions;
    std::vector<glm::vec2> uvs;  ///< Empty without a mask.
    std::vector<std::uint32_t> indices;

    bool operator==(const BakeMesh&) const = default;
};
using BakeMeshes = std::vector<BakeMesh>;

struct BakeProp {
    Shared<BakeMeshes> meshes;  ///< Empty if it casts no shadow.
    glm::mat4 transform{1};
    Bounds bounds;  ///< In world space.

    bool casts_shadow() const { return !meshes->empty(); }
    bool operator==(const BakeProp&) const = default;
};

struct BakeShape {
    std::vector<BakeBrush> brushes;
    std::vector<BakeCurvedFace> curved;
    std::vector<BakeProp> props;
    BakeMeshes cutouts;  ///< The drawn faces of brushes that let light pass through their holes.

    Bounds bounds() const;
    bool operator==(const BakeShape&) const = default;
};
using BakeShapes = std::map<ObjectId, Shared<BakeShape>>;

/// Whether every ray ends on both in the same way.
bool blocks_alike(const BakeShape& a, const BakeShape& b);

}  // namespace sconce
