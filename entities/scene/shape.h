#pragma once

#include <functional>

#include "entities/geometry/polygon.h"
#include "entities/geometry/surface_grid.h"
#include "entities/scene/mesh.h"

// The exact geometry of a level object, in world space: what the baker cuts into charts and the editor picks.
namespace sconce {

struct Face {
    Polygon polygon;
    Plane plane;
    glm::dvec4 u{0};  ///< The texture coordinate of a point p, in repeats, is dot(u, (p, 1)); likewise v.
    glm::dvec4 v{0};
    MaterialPtr material;
    double luxel_size = 16;
    int side = 0;  ///< Its place among its solid's sides.
    int file_id = 0;
    std::uint32_t smoothing_groups = 0;

    /// A vertex with no lightmap at `position`.
    Vertex vertex_at(const glm::dvec3& position) const;
};

/// How firmly a brush stands in the way. Each level includes the one before.
enum class Solidity : std::uint8_t {
    clear,   ///< Light passes.
    shadow,  ///< Blocks light.
    fixed,   ///< Is opaque and never moves, so what it covers is never seen.
    seal,    ///< Is part of the wall between the level and the void.
};

struct Brush {
    std::vector<Face> faces;
    Bounds bounds;
    Solidity solidity = Solidity::clear;
    bool cutout = false;  ///< It is clear, but the texels of its faces that are not holes cast shadows.
    bool stops_player = true;
};

/// A displacement or a patch.
struct CurvedFace {
    SurfaceGrid grid;
    MaterialPtr material;
    double luxel_size = 16;
    int side = 0;
    bool blocks_light = true;
    bool stops_player = true;

    /// One vertex per grid point, with smooth normals and no lightmap.
    std::vector<Vertex> vertices() const;
    std::vector<std::uint32_t> indices() const;
};

struct Shape {
    std::vector<Brush> brushes;
    std::vector<CurvedFace> curved;
    std::vector<Prop> props;

    bool empty() const { return brushes.empty() && curved.empty() && props.empty(); }
    Bounds bounds() const;

    /// Adds `other`, moved by a rotation and a shift.
    void append(const Shape& other, const glm::dmat4& transform);

    /// Every face, whole and with no lightmap: what is drawn until the baker has seen the shape.
    Meshes unlit_meshes() const;

    /// Each edge of the brushes once, and the grid lines of the curved faces.
    void for_each_edge(const std::function<void(const glm::dvec3& from, const glm::dvec3& to)>& visit) const;
};
using ShapePtr = std::shared_ptr<const Shape>;

/// Adds `polygon`, a part of `face`, with no lightmap.
void append_unlit(Mesh& mesh, const Face& face, const Polygon& polygon);

}  // namespace sconce
