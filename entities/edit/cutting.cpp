#include "entities/edit/cutting.h"

#include <algorithm>
#include <utility>

#include "entities/edit/objects.h"
#include "entities/edit/organise.h"
#include "entities/edit/solids.h"

namespace sconce {
namespace {

Plane plane_of(const Side& side) {
    return Plane::through(side.points).value_or(Plane());
}

Side flipped(Side side) {
    std::swap(side.points[0], side.points[2]);
    return side;
}

const Solid& cuttable(const Level& level, ObjectId id) {
    const Solid& solid = *level.find<Solid>(id);
    if (solid.has_displacement())
        throw EditRefused("A brush with a displacement cannot be cut or merged. Remove the displacement first.");
    return solid;
}

/// The part of `solid` behind `cut`; nothing if none is, or only a sliver.
std::optional<Solid> behind(Solid solid, Side cut) {
    cut.file_id = 0;
    cut.displacement.reset();
    cut.source.reset();
    solid.sides.push_back(std::move(cut));
    return trimmed(std::move(solid));
}

/// The pieces of `solid` outside `cutter`; nothing if the two do not overlap.
std::optional<std::vector<Solid>> subtract(const Solid& solid, const Solid& cutter) {
    // Level cuts first, then other square ones: floors and ceilings stay whole, and fewer pieces are slanted.
    std::vector<Side> cuts = cutter.sides;
    std::ranges::stable_sort(cuts, std::greater(), [](const Side& side) {
        const glm::dvec3 normal = glm::abs(plane_of(side).normal);
        return std::max({normal.x, normal.y, normal.z * 1.001});
    });
    std::vector<Solid> pieces;
    std::optional<Solid> rest = solid;
    for (const Side& cut : cuts) {
        if (std::optional<Solid> piece = behind(*rest, flipped(cut))) pieces.push_back(std::move(*piece));
        rest = behind(*rest, cut);
        if (!rest) return std::nullopt;
    }
    return pieces;
}

/// The first piece keeps the brush's identity.
ObjectIds replace(Transaction& edit, ObjectId id, std::vector<Solid> pieces) {
    if (pieces.empty()) {
        erase_objects(edit, {id});
        return {};
    }
    number_sides(edit, pieces[0]);
    edit.set(id, std::move(pieces[0]));
    ObjectIds result{id};
    for (std::size_t i = 1; i < pieces.size(); ++i) result.insert(add_solid(edit, std::move(pieces[i])));
    return result;
}

std::vector<ObjectId> some_brushes(const Level& level, const ObjectIds& objects) {
    std::vector<ObjectId> brushes = brushes_among(level, objects);
    if (brushes.empty()) throw EditRefused("Select a brush first.");
    return brushes;
}

}  // namespace

ObjectIds clip(Transaction& edit, const ObjectIds& objects, const PlanePoints& plane, ClipKeep keep) {
    const std::optional<Plane> knife = Plane::through(plane);
    if (!knife) throw EditRefused("The clip points lie on one line.");
    ObjectIds result;
    for (const ObjectId id : some_brushes(edit.level(), objects)) {
        const Solid solid = *edit.level().find<Solid>(id);
        const PlaneSide where = side_of(solid.polyhedron().corners(), *knife, 10 * on_plane_tolerance);
        if (where == PlaneSide::on) continue;  // It is invalid already.
        std::vector<Solid> pieces;
        for (const ClipKeep half : {ClipKeep::back, ClipKeep::front}) {
            if (keep != half && keep != ClipKeep::both) continue;
            const glm::dvec3 normal = half == ClipKeep::back ? knife->normal : -knife->normal;
            if (where == PlaneSide::both) {
                const Side& model = *std::ranges::max_element(
                    solid.sides, {}, [&](const Side& side) { return glm::dot(plane_of(side).normal, normal); });
                const Side cut = side_like(model, plane);
                const std::optional<Solid> piece =
                    behind(cuttable(edit.level(), id), half == ClipKeep::back ? cut : flipped(cut));
                if (!piece) throw EditRefused("That cut would leave a piece too thin to hold.");
                pieces.push_back(*piece);
            } else if ((where == PlaneSide::back) == (half == ClipKeep::back)) {
                pieces.push_back(solid);
            }
        }
        result.merge(replace(edit, id, std::move(pieces)));
    }
    return result;
}

ObjectIds carve(Transaction& edit, const ObjectIds& cutters, const ObjectIds& targets) {
    ObjectIds result;
    bool any = false;
    for (const ObjectId id : brushes_among(edit.level(), targets)) {
        if (cutters.contains(id) || edit.level().find<Solid>(id)->has_displacement()) continue;
        std::vector<Solid> pieces{*edit.level().find<Solid>(id)};
        bool cut = false;
        for (const ObjectId cutter : some_brushes(edit.level(), cutters)) {
            for (const Solid& piece : std::exchange(pieces, {})) {
                const std::optional<std::vector<Solid>> left = subtract(piece, *edit.level().find<Solid>(cutter));
                cut |= left.has_value();
                for (const Solid& kept : left.value_or(std::vector{piece})) pieces.push_back(kept);
            }
        }
        if (cut) result.merge(replace(edit, id, std::move(pieces)));
        any |= cut;
    }
    if (!any) throw EditRefused("Select a brush that reaches into the brushes to carve.");
    return result;
}

ObjectIds hollow(Transaction& edit, const ObjectIds& objects, double thickness) {
    ObjectIds result;
    for (const ObjectId id : some_brushes(edit.level(), objects)) {
        const Solid solid = cuttable(edit.level(), id);
        Solid other = solid;
        for (Side& side : other.sides) {
            const glm::dvec3 shift = plane_of(side).normal * -thickness;
            side = side_like(side, {side.points[0] + shift, side.points[1] + shift, side.points[2] + shift});
        }
        const std::optional<Solid> moved = trimmed(other);
        const auto walls = !moved ? std::nullopt : thickness > 0 ? subtract(solid, *moved) : subtract(*moved, solid);
        if (!walls || walls->empty()) throw EditRefused("Walls of that thickness do not fit the brush.");
        ObjectIds made = replace(edit, id, *walls);
        if (solid.owner == ObjectId::world && solid.editor.group == 0) made.insert(group_objects(edit, made));
        result.merge(made);
    }
    return result;
}

ObjectIds merge(Transaction& edit, const ObjectIds& objects) {
    const std::vector<ObjectId> brushes = brushes_among(edit.level(), objects);
    if (brushes.size() < 2) throw EditRefused("Select two or more brushes to merge.");
    std::vector<glm::dvec3> corners;
    std::vector<Side> models;
    for (const ObjectId id : brushes) {
        const Solid& solid = cuttable(edit.level(), id);
        std::ranges::copy(solid.polyhedron().corners(), std::back_inserter(corners));
        std::ranges::copy(solid.sides, std::back_inserter(models));
    }
    Solid merged = *edit.level().find<Solid>(brushes[0]);
    merged.sides = hull_sides(corners, models);
    erase_objects(edit, {brushes.begin() + 1, brushes.end()});
    return replace(edit, brushes[0], {merged});
}

}  // namespace sconce
