#include "entities/edit/transform.h"

#include <algorithm>

#include "entities/base/text.h"
#include "entities/edit/solids.h"
#include "entities/edit/transform_keys.h"
#include "entities/geometry/angles.h"

namespace sconce {
namespace {

constexpr int origin_decimals = 4;

bool is_rigid(const glm::dmat3& linear) {
    const glm::dmat3 error = glm::transpose(linear) * linear - glm::dmat3(1);
    return glm::length(error[0]) + glm::length(error[1]) + glm::length(error[2]) < 1e-9;
}

/// `lift` is where the face's old normal, times the elevation, ends up, less where the new one will put it.
void transform_displacement(Displacement& grid, const glm::dmat4& transform, const glm::dvec3& lift) {
    const glm::dmat3 linear(transform);
    grid.start = rounded(transform_point(transform, grid.start), plane_decimals);
    if (linear == glm::dmat3(1)) return;
    for (Displacement::Vertex& vertex : grid.vertices) {
        const glm::dvec3 direction = linear * vertex.direction;
        const double stretch =
            vertex.direction == glm::dvec3(0) ? 1 : glm::length(direction) / glm::length(vertex.direction);
        vertex = {rounded(direction / stretch, 9), rounded(vertex.distance * stretch, 6),
                  rounded(linear * vertex.offset + lift, 6), vertex.alpha, vertex.multiblend};
    }
    // In a mirror the corners run the other way round, so rows become columns.
    for (int row = 0; glm::determinant(linear) < 0 && row < grid.width(); ++row) {
        for (int column = 0; column < row; ++column)
            std::swap(grid.vertices[row * grid.width() + column], grid.vertices[column * grid.width() + row]);
    }
}

void transform_solid(Solid& solid, const glm::dmat4& transform, bool locked) {
    const glm::dmat3 linear(transform);
    const bool mirrored = glm::determinant(linear) < 0;
    for (Side& side : solid.sides) {
        const glm::dvec3 old_normal = Plane::through(side.points).value_or(Plane()).normal;
        PlanePoints points = side.points;
        for (glm::dvec3& point : points) point = rounded(transform_point(transform, point), plane_decimals);
        if (mirrored) std::swap(points[0], points[2]);
        if (locked) {
            side.texture = locked_axes(side.texture, transform);
        } else if (linear != glm::dmat3(1)) {
            side = side_like(side, points);
        }
        side.points = points;
        if (!side.displacement) continue;
        const glm::dvec3 lift = linear * old_normal - Plane::through(points).value_or(Plane()).normal;
        transform_displacement(*side.displacement, transform, lift * side.displacement->elevation);
    }
    if (!solid.patch) return;
    std::vector<BezierPatch::ControlPoint>& points = solid.patch->points;
    for (BezierPatch::ControlPoint& point : points)
        point.position = rounded(transform_point(transform, point.position), plane_decimals);
    for (auto row = points.begin(); mirrored && row != points.end(); row += solid.patch->columns)
        std::reverse(row, row + solid.patch->columns);
}

void move_origin(Entity& entity, const glm::dmat4& transform) {
    const glm::dvec3 origin = transform_point(transform, entity.origin());
    if (glm::any(glm::greaterThan(glm::abs(origin), glm::dvec3(world_extent))))
        throw EditRefused("That would put an entity beyond the world.");
    if (origin != entity.origin()) entity.set("origin", format_vector(rounded(origin, origin_decimals)));
}

}  // namespace

void transform_objects(Transaction& edit, const ObjectIds& objects, const glm::dmat4& transform, TextureLock lock,
                       const EntityClasses& classes) {
    const glm::dmat3 linear(transform);
    if (!(std::abs(glm::determinant(linear)) > 1e-12))
        throw EditRefused("That would leave the selection with no volume.");
    if (transform == glm::dmat4(1)) return;
    const bool rigid = is_rigid(linear);
    const Dialect dialect = edit.level().dialect();
    for (const ObjectId id : objects) {
        edit.modify<Solid>(id, [&](Solid& solid) {
            const Solid before = solid;
            transform_solid(solid, transform, rigid ? lock.moving : lock.stretching);
            // A brush that came faulty from a file may still be moved about.
            if (!solid.polyhedron().valid() ? before.polyhedron().valid() : !rigid || trimmed(before))
                require_valid(solid);
        });
        const bool has_solids = !edit.level().solids_of(id).empty();
        edit.modify<Entity>(id, [&](Entity& entity) {
            if (id == ObjectId::world) return;
            if (!has_solids || parse_vector(entity.value("origin"))) move_origin(entity, transform);
            transform_keys(entity, transform, {classes.describe(entity, dialect), dialect, has_solids});
        });
    }
}

glm::dmat4 translation(const glm::dvec3& offset) {
    return placement(offset, glm::dvec3(0));
}

glm::dmat4 about(const glm::dvec3& center, const glm::dmat3& linear) {
    glm::dmat4 transform(linear);
    transform[3] = {center - linear * center, 1};
    return transform;
}

glm::dmat3 rotation_about(int axis, double degrees) {
    glm::dvec3 angles(0);
    angles[(axis + 2) % 3] = degrees;
    return rotation_from_angles(angles);
}

glm::dmat3 scaling(const glm::dvec3& factors) {
    return {factors.x, 0, 0, 0, factors.y, 0, 0, 0, factors.z};
}

glm::dmat4 box_to_box(const Bounds& from, const Bounds& to) {
    const glm::dvec3 factors = glm::mix(to.size() / from.size(), glm::dvec3(1), glm::equal(from.size(), glm::dvec3(0)));
    glm::dmat4 transform(scaling(factors));
    transform[3] = {to.min - factors * from.min, 1};
    return transform;
}

}  // namespace sconce
