#include "entities/edit/solids.h"

#include <fmt/format.h>

#include <algorithm>

#include "entities/base/text.h"
#include "entities/geometry/convex_hull.h"

namespace sconce {
namespace {

/// Units. A thinner brush would vanish in a compiler.
constexpr double least_thickness = 0.05;
constexpr std::size_t most_corners = 400;

bool is_sound(const Polyhedron& body) {
    if (!body.watertight()) return false;
    double surface = 0;
    for (const Polygon& face : body.faces) surface += face.empty() ? 0 : area(face);
    return 3 * body.volume() / surface >= least_thickness;
}

/// Higher for a side whose plane is more like `plane`.
double likeness(const Side& side, const Plane& plane, const glm::dvec3& point) {
    const Plane own = Plane::through(side.points).value_or(Plane());
    return glm::dot(own.normal, plane.normal) - 1e-5 * std::abs(own.distance(point));
}

}  // namespace

void require_valid(const Solid& solid) {
    if (solid.patch) return;
    const Polyhedron body = solid.polyhedron();
    if (!body.valid()) throw EditRefused(fmt::format("That would leave a brush that {}.", describe(body.fault)));
    if (!is_sound(body)) throw EditRefused("That would leave a brush, or a face of one, too thin to hold.");
    for (std::size_t i = 0; i < solid.sides.size(); ++i) {
        if (solid.sides[i].displacement && body.faces[i].size() != 4)
            throw EditRefused("A face with a displacement must keep four corners.");
    }
}

std::optional<Solid> trimmed(Solid solid) {
    const Polyhedron body = solid.polyhedron();
    for (std::size_t i = solid.sides.size(); i-- > 0;) {
        if (body.faces[i].empty()) solid.sides.erase(solid.sides.begin() + static_cast<std::ptrdiff_t>(i));
    }
    return is_sound(solid.polyhedron()) ? std::optional(std::move(solid)) : std::nullopt;
}

Side side_like(const Side& model, const PlanePoints& points) {
    Side side = model;
    for (int i = 0; i < 3; ++i) side.points[i] = rounded(points[i], plane_decimals);
    const glm::dvec3 normal = Plane::through(points).value_or(Plane()).normal;
    const glm::dvec3 projection = glm::cross(model.texture.u.direction, model.texture.v.direction);
    if (!(std::abs(glm::dot(projection, normal)) > 0.5 * glm::length(projection))) {
        const TextureAxes aligned = world_aligned_axes(normal);
        side.texture.u.direction = aligned.u.direction;
        side.texture.v.direction = aligned.v.direction;
        side.texture.rotation = 0;
    }
    return side;
}

std::vector<Side> hull_sides(std::span<const glm::dvec3> corners, std::span<const Side> models) {
    if (corners.size() > most_corners)
        throw EditRefused(fmt::format("That would make a brush from more than {} corners.", most_corners));
    std::vector<std::pair<std::size_t, Side>> found;
    for (const PlanePoints& points : convex_hull(corners)) {
        const Plane plane = Plane::through(points).value();
        const auto model =
            std::ranges::max_element(models, {}, [&](const Side& side) { return likeness(side, plane, points[0]); });
        // A side that has not moved keeps its numbers.
        const Plane old = Plane::through(model->points).value_or(plane.flipped());
        const bool same = glm::dot(old.normal, plane.normal) > 0 &&
                          side_of({points.begin(), points.end()}, old, 1e-6) == PlaneSide::on;
        found.emplace_back(model - models.begin(), same ? *model : side_like(*model, points));
    }
    std::ranges::stable_sort(found, {}, [](const auto& entry) { return entry.first; });
    Solid solid;
    for (auto& [order, side] : found) solid.sides.push_back(std::move(side));
    if (solid.sides.size() < 4) throw EditRefused("That would leave a brush that has no volume.");
    solid = trimmed(solid).value_or(solid);
    require_valid(solid);
    return std::move(solid.sides);
}

void number_sides(Transaction& edit, Solid& solid) {
    std::set<int> used{0};
    for (Side& side : solid.sides) {
        if (!used.insert(side.file_id).second) side.file_id = edit.new_side_id();
    }
}

ObjectId add_solid(Transaction& edit, Solid solid) {
    solid.file_id = edit.new_file_id();
    for (Side& side : solid.sides) side.file_id = edit.new_side_id();
    return edit.add(std::move(solid));
}

std::vector<ObjectId> brushes_among(const Level& level, const ObjectIds& objects) {
    std::vector<ObjectId> brushes;
    for (const ObjectId id : objects) {
        if (const auto* solid = level.find<Solid>(id); solid != nullptr && !solid->patch) brushes.push_back(id);
    }
    return brushes;
}

}  // namespace sconce
