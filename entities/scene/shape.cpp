#include "entities/scene/shape.h"

#include <algorithm>
#include <utility>

#include "entities/geometry/angles.h"

namespace sconce {
namespace {

/// The change of the grid from a point's neighbours before it to those after it, along the rows or the columns.
/// Where those coincide, as at the tip of a cone, looks further.
SurfaceGrid::Point slope(const SurfaceGrid& grid, int row, int column, bool along_rows) {
    const auto point = [&](int along, int across) -> const SurfaceGrid::Point& {
        const int r = std::clamp(row + (along_rows ? along : across), 0, grid.rows - 1);
        const int c = std::clamp(column + (along_rows ? across : along), 0, grid.columns - 1);
        return grid.points[r * grid.columns + c];
    };
    for (const int across : {0, 1, -1}) {
        const glm::dvec3 step = point(1, across).position - point(-1, across).position;
        if (glm::length(step) > 1e-6) return {step, point(1, across).uv - point(-1, across).uv};
    }
    return {};
}

}  // namespace

Vertex Face::vertex_at(const glm::dvec3& position) const {
    // The texture's u runs along the lines of constant v, and the other way round.
    const glm::dvec3 u_gradient(u);
    const glm::dvec3 v_gradient(v);
    glm::dvec3 along_u = glm::cross(v_gradient, plane.normal);
    if (glm::dot(along_u, u_gradient) < 0) along_u = -along_u;

    const glm::dvec4 point(position, 1);
    const glm::dvec4 anchor(polygon[0], 1);  // Whole repeats are dropped, so that floats stay exact far away.
    const glm::dvec2 uv(glm::dot(u, point) - std::floor(glm::dot(u, anchor)),
                        glm::dot(v, point) - std::floor(glm::dot(v, anchor)));
    return {position, plane.normal, tangent_frame(plane.normal, along_u, v_gradient), uv};
}

std::vector<Vertex> CurvedFace::vertices() const {
    const glm::dvec2 anchor = glm::floor(grid.points[0].uv);
    std::vector<Vertex> result;
    for (int row = 0; row < grid.rows; ++row) {
        for (int column = 0; column < grid.columns; ++column) {
            const SurfaceGrid::Point& point = grid.points[row * grid.columns + column];
            const SurfaceGrid::Point right = slope(grid, row, column, false);
            const SurfaceGrid::Point up = slope(grid, row, column, true);
            const glm::dvec3 cross = glm::cross(right.position, up.position);
            const glm::dvec3 normal = glm::length(cross) > 1e-12 ? glm::normalize(cross) : glm::dvec3(0, 0, 1);

            const double mirror = right.uv.x * up.uv.y < right.uv.y * up.uv.x ? -1 : 1;
            const glm::dvec3 along_u = (right.position * up.uv.y - up.position * right.uv.y) * mirror;
            const glm::dvec3 along_v = (up.position * right.uv.x - right.position * up.uv.x) * mirror;
            result.push_back({point.position, normal, tangent_frame(normal, along_u, along_v), point.uv - anchor,
                              glm::vec2(-1), point.blend});
        }
    }
    return result;
}

std::vector<std::uint32_t> CurvedFace::indices() const {
    std::vector<std::uint32_t> result;
    for (int row = 0; row + 1 < grid.rows; ++row) {
        for (int column = 0; column + 1 < grid.columns; ++column) {
            std::ranges::copy(grid.cell_triangles(row, column), std::back_inserter(result));
        }
    }
    return result;
}

Bounds Shape::bounds() const {
    Bounds result;
    for (const Brush& brush : brushes) result.add(brush.bounds);
    for (const CurvedFace& face : curved) {
        for (const SurfaceGrid::Point& point : face.grid.points) result.add(point.position);
    }
    for (const Prop& prop : props) result.add(prop.bounds());
    return result;
}

void Shape::append(const Shape& other, const glm::dmat4& transform) {
    const glm::dmat4 inverse = glm::inverse(transform);
    for (Brush brush : other.brushes) {
        const Bounds before = std::exchange(brush.bounds, {});
        for (Face& face : brush.faces) {
            for (glm::dvec3& corner : face.polygon) corner = transform_point(transform, corner);
            face.plane = Plane::at(transform_point(transform, face.plane.normal * face.plane.offset),
                                   glm::dmat3(transform) * face.plane.normal);
            face.u = face.u * inverse;
            face.v = face.v * inverse;
            brush.bounds.add(bounds_of(face.polygon));
        }
        if (brush.bounds.empty()) brush.bounds = before.transformed(transform);  // A package holds no polygons.
        brushes.push_back(std::move(brush));
    }
    for (CurvedFace face : other.curved) {
        for (SurfaceGrid::Point& point : face.grid.points) point.position = transform_point(transform, point.position);
        curved.push_back(std::move(face));
    }
    for (Prop prop : other.props) {
        prop.transform = transform * glm::dmat4(prop.transform);
        if (prop.lighting_origin) prop.lighting_origin = transform_point(transform, *prop.lighting_origin);
        props.push_back(std::move(prop));
    }
}

void Shape::for_each_edge(const std::function<void(const glm::dvec3& from, const glm::dvec3& to)>& visit) const {
    // Two faces run along each edge, in opposite directions.
    const glm::dvec3 skew(1, 0.7548776662, 0.5698402910);
    for (const Brush& brush : brushes) {
        for (const Face& face : brush.faces) {
            for (std::size_t i = 0; i < face.polygon.size(); ++i) {
                const glm::dvec3& next = face.polygon[(i + 1) % face.polygon.size()];
                if (glm::dot(next - face.polygon[i], skew) > 0) visit(face.polygon[i], next);
            }
        }
    }
    for (const CurvedFace& face : curved) {
        const auto& [rows, columns, points] = face.grid;
        for (int i = 0; i < rows * columns; ++i) {
            if (i % columns > 0) visit(points[i - 1].position, points[i].position);
            if (i >= columns) visit(points[i - columns].position, points[i].position);
        }
    }
}

Meshes Shape::unlit_meshes() const {
    Meshes meshes;
    for (const Brush& brush : brushes) {
        for (const Face& face : brush.faces) {
            append_unlit(mesh_for(meshes, face.material, layer_of(face.material->role)), face, face.polygon);
        }
    }
    for (const CurvedFace& face : curved) {
        mesh_for(meshes, face.material, layer_of(face.material->role)).append(face.vertices(), face.indices());
    }
    return meshes;
}

void append_unlit(Mesh& mesh, const Face& face, const Polygon& polygon) {
    std::vector<Vertex> corners;
    corners.reserve(polygon.size());
    for (const glm::dvec3& corner : polygon) corners.push_back(face.vertex_at(corner));
    mesh.append_fan(corners);
}

}  // namespace sconce
