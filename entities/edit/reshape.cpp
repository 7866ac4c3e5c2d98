#include "entities/edit/reshape.h"

#include <algorithm>

#include "entities/edit/solids.h"

namespace sconce {

void move_corners(Transaction& edit, const ObjectIds& objects,
                  const std::function<glm::dvec3(const glm::dvec3&)>& place) {
    for (const ObjectId id : brushes_among(edit.level(), objects)) {
        Solid solid = *edit.level().find<Solid>(id);
        const Polyhedron before = solid.polyhedron();
        std::vector<glm::dvec3> corners = before.corners();
        std::ranges::transform(corners, corners.begin(), place);
        if (corners == before.corners()) continue;

        // Each side is first tilted with its own corners, so that it is the likest model for the face that it becomes.
        std::vector<Side> models = solid.sides;
        for (std::size_t i = 0; i < models.size(); ++i) {
            Polygon moved = before.faces[i];
            std::ranges::transform(moved, moved.begin(), place);
            if (moved == before.faces[i]) continue;
            const PlanePoints points{moved[2 * moved.size() / 3], moved[moved.size() / 3], moved[0]};
            if (Plane::through(points)) models[i] = side_like(models[i], points);
            if (models[i].displacement) {
                const auto from_start = [&](const glm::dvec3& corner) {
                    return glm::distance(corner, models[i].displacement->start);
                };
                models[i].displacement->start = place(std::ranges::min(before.faces[i], {}, from_start));
            }
        }
        solid.sides = hull_sides(corners, models);

        const Polyhedron after = solid.polyhedron();
        const auto swallowed = [&](const glm::dvec3& corner) {
            return std::ranges::count_if(after.planes,
                                         [&](const Plane& plane) { return plane.distance(corner) > -0.01; }) < 2;
        };
        if (std::ranges::any_of(corners, swallowed)) throw EditRefused("That would make a brush concave.");
        number_sides(edit, solid);
        edit.set(id, std::move(solid));
    }
}

void push_face(Transaction& edit, FaceId face, double distance) {
    edit.modify<Solid>(face.solid, [&](Solid& solid) {
        Side& side = solid.sides.at(face.side);
        const glm::dvec3 shift = Plane::through(side.points).value_or(Plane()).normal * distance;
        if (distance == 0) return;
        side = side_like(side, {side.points[0] + shift, side.points[1] + shift, side.points[2] + shift});
        if (side.displacement) side.displacement->start += shift;
        require_valid(solid);
        solid = trimmed(solid).value_or(solid);
    });
}

ObjectId extrude_face(Transaction& edit, FaceId face, double distance) {
    if (distance <= 0) throw EditRefused("Drag outwards to make a new brush.");
    Solid solid = *edit.level().find<Solid>(face.solid);
    const Polyhedron body = solid.polyhedron();
    std::vector<glm::dvec3> corners = body.faces.at(face.side);
    for (const glm::dvec3& corner : body.faces[face.side])
        corners.push_back(corner + body.planes[face.side].normal * distance);
    for (Side& side : solid.sides) side.displacement.reset();
    solid.sides = hull_sides(corners, solid.sides);
    return add_solid(edit, std::move(solid));
}

}  // namespace sconce
