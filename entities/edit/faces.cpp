#include "entities/edit/faces.h"

#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>

#include "entities/base/text.h"
#include "entities/edit/savable.h"
#include "entities/edit/transform.h"
#include "entities/geometry/angles.h"
#include "entities/level/file_ids.h"

namespace sconce {

void modify_faces(Transaction& edit, const FaceIds& faces, const std::function<void(Side&, const Polygon&)>& change) {
    for (auto face = faces.begin(); face != faces.end();) {
        const auto end = faces.upper_bound({face->solid, std::numeric_limits<int>::max()});
        edit.modify<Solid>(face->solid, [&](Solid& solid) {
            const Polyhedron body = solid.polyhedron();
            for (auto own = face; own != end; ++own) {
                if (own->side < std::ssize(solid.sides)) change(solid.sides[own->side], body.faces[own->side]);
            }
        });
        face = end;
    }
}

FaceIds faces_of(const Level& level, const ObjectIds& objects) {
    FaceIds faces;
    for (const ObjectId id : objects) {
        const auto* solid = level.find<Solid>(id);
        for (int side = 0; solid != nullptr && side < std::ssize(solid->sides); ++side)
            faces.insert(faces.end(), {id, side});
    }
    return faces;
}

FaceIds listed_faces(const Level& level, const Entity& entity) {
    const std::vector<double> listed = parse_numbers(entity.value("sides")).value_or(std::vector<double>());
    FaceIds faces;
    level.for_each<Solid>([&](ObjectId id, const Solid& solid) {
        for (int side = 0; side < std::ssize(solid.sides); ++side) {
            if (std::ranges::count(listed, solid.sides[side].file_id, to_file_id) > 0) faces.insert({id, side});
        }
    });
    return faces;
}

std::string side_list(const Level& level, const FaceIds& faces) {
    std::string list;
    for (const FaceId& face : faces)
        list += (list.empty() ? "" : " ") + format_file_id(level.find<Solid>(face.solid)->sides[face.side].file_id);
    return list;
}

int replace_material(Transaction& edit, const ObjectIds& objects, std::string_view from, const std::string& to) {
    refuse_unsavable(to);
    int count = 0;
    const auto replace = [&, old = asset_key(from)](std::string& material) {
        if (asset_key(material) != old) return;
        material = to;
        ++count;
    };
    for (const ObjectId id : objects) {
        edit.modify<Solid>(id, [&](Solid& solid) {
            for (Side& side : solid.sides) replace(side.material);
            if (solid.patch) replace(solid.patch->material);
        });
    }
    return count;
}

void copy_look(Side& side, const Side& model) {
    side.material = model.material;
    side.lightmap_scale = model.lightmap_scale;
    side.texture = model.texture;
    const Plane from = Plane::through(model.points).value_or(Plane());
    const Plane to = Plane::through(side.points).value_or(Plane());
    const glm::dvec3 edge = glm::cross(from.normal, to.normal);
    if (glm::length(edge) < 1e-6) return;
    const glm::dvec3 on_edge =
        glm::cross(to.normal * from.offset - from.normal * to.offset, edge) / glm::dot(edge, edge);
    const double angle = std::atan2(glm::length(edge), glm::dot(from.normal, to.normal));
    side.texture = locked_axes(model.texture, about(on_edge, glm::rotate(glm::dmat4(1), angle, edge)));
}

void set_rotation(TextureAxes& axes, double degrees) {
    const glm::dvec3 turn = rotation_from_angles({0, degrees - axes.rotation, 0})[0];  // Cosine and sine.
    const glm::dvec3 u = axes.u.direction;
    axes.u.direction = rounded(u * turn.x - axes.v.direction * turn.y, 12);
    axes.v.direction = rounded(axes.v.direction * turn.x + u * turn.y, 12);
    axes.rotation = degrees;
}

void align(TextureAxes& axes, const glm::dvec3& normal, Alignment alignment) {
    const TextureAxes world = world_aligned_axes(normal);
    axes.u.direction = world.u.direction;
    axes.v.direction = world.v.direction;
    axes.rotation = 0;
    if (alignment == Alignment::world) return;
    const glm::dvec3 u = glm::normalize(glm::cross(normal, world.v.direction));
    axes.u.direction = rounded(u, 12);
    axes.v.direction = rounded(glm::cross(u, normal), 12);
}

void justify(TextureAxes& axes, std::span<const glm::dvec3> points, const glm::dvec2& size, Justify how) {
    if (points.empty()) return;
    for (const int index : {0, 1}) {
        TextureAxis& axis = index == 0 ? axes.u : axes.v;
        const auto extent = [&] {
            Bounds range;
            for (const glm::dvec3& point : points) range.add(glm::dvec3(glm::dot(glm::dvec3(axis.equation()), point)));
            return std::pair(range.min.x, range.max.x);
        };
        if (const auto [low, high] = extent(); how == Justify::fit && high > low) {
            axis.scale = rounded((axis.scale == 0 ? 1 : axis.scale) * (high - low) / size[index], 9);
        }
        const auto [low, high] = extent();
        const auto put_at_start = [&](double texel) { axis.shift = rounded(std::fmod(-texel, size[index]), 6); };
        if (how == Justify::fit || how == (index == 0 ? Justify::left : Justify::top)) put_at_start(low);
        if (how == (index == 0 ? Justify::right : Justify::bottom)) put_at_start(high);
        if (how == Justify::center) put_at_start((low + high - size[index]) / 2);
    }
}

}  // namespace sconce
