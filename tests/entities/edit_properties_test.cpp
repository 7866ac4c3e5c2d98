#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "entities/edit/cutting.h"
#include "entities/edit/objects.h"
#include "entities/edit/organise.h"
#include "entities/edit/reshape.h"
#include "entities/geometry/angles.h"
#include "io/vmf/vmf_reader.h"
#include "io/vmf/vmf_writer.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

/// Seeded, unless RC_PARAMS says otherwise.
template <typename Property>
void expect_always(const Property& property) {
    setenv("RC_PARAMS", "seed=20 max_success=60 noshrink=1", 0);
    EXPECT_TRUE(rc::check(property));
}

int any_int(int least, int most) {
    return *rc::gen::resize(100, rc::gen::inRange(least, most + 1));
}

glm::dvec3 any_point(int reach, int step = 1) {
    return glm::dvec3{any_int(-reach, reach), any_int(-reach, reach), any_int(-reach, reach)} *
           static_cast<double>(step);
}

glm::dmat4 any_transform() {
    glm::dmat3 linear = rotation_from_angles(any_int(0, 1) == 0 ? any_point(12, 15) : any_point(180));
    if (any_int(0, 2) == 0) linear *= scaling({any_int(0, 1) == 0 ? -1 : 1, any_int(2, 8) / 4.0, any_int(2, 8) / 4.0});
    if (any_int(0, 3) == 0) linear[1] += linear[0] * (any_int(-4, 4) / 4.0);
    return translation(any_point(4, 16)) * glm::dmat4(linear);
}

ObjectIds add_any_primitive(Transaction& edit) {
    const glm::dvec3 corner = any_point(4, 16);
    return add_primitive(
        edit, {static_cast<Primitive::Kind>(any_int(0, 6)), any_int(3, 8), 8, 32, any_int(0, 2), any_int(0, 3)},
        {corner, corner + 96.0 + any_point(3, 16)}, "dev/grid_grey");
}

ObjectId any_solid(const Level& level) {
    const std::set<ObjectId>& solids = level.solids_of(ObjectId::world);
    return *std::next(solids.begin(), any_int(0, static_cast<int>(solids.size()) - 1));
}

PlanePoints any_plane_through(const Solid& solid) {
    const glm::dvec3 middle = glm::round(center(solid.polyhedron().corners()));
    return {middle + any_point(8), middle + any_point(64), middle + any_point(64)};
}

void do_any_edit(Transaction& edit) {
    if (edit.level().solids_of(ObjectId::world).empty()) add_any_primitive(edit);
    const ObjectId id = any_solid(edit.level());
    const Solid solid = *edit.level().find<Solid>(id);
    const FaceId face{id, any_int(0, static_cast<int>(solid.sides.size()) - 1)};
    const std::vector<glm::dvec3> corners = solid.polyhedron().corners();
    const glm::dvec3 moved = corners[any_int(0, static_cast<int>(corners.size()) - 1)];
    const glm::dvec3 offset = any_point(3, 8);
    switch (any_int(0, 12)) {
        case 0: add_any_primitive(edit); break;
        case 1: transform_objects(edit, with_relatives(edit.level(), {id}), any_transform(), {}); break;
        case 2: clip(edit, {id}, any_plane_through(solid), static_cast<ClipKeep>(any_int(0, 2))); break;
        case 3: carve(edit, {id}, {any_solid(edit.level()), any_solid(edit.level())}); break;
        case 4: hollow(edit, {id}, any_int(-12, 12)); break;
        case 5: merge(edit, {id, any_solid(edit.level())}); break;
        case 6:
            move_corners(edit, {id},
                         [&](const glm::dvec3& corner) { return corner == moved ? corner + offset : corner; });
            break;
        case 7: move_corners(edit, {id}, [](const glm::dvec3& corner) { return Grid{8}.snap(corner); }); break;
        case 8: push_face(edit, face, any_int(-64, 64)); break;
        case 9: extrude_face(edit, face, any_int(1, 64)); break;
        case 10: create_displacements(edit, {face}, any_int(2, 3)); break;
        case 11: group_objects(edit, copy_objects(edit, edit.level(), {id, any_solid(edit.level())})); break;
        default: erase_objects(edit, {id});
    }
}

/// By Euler's formula and the sum of the faces' area vectors, not by the checks that the edits use.
void assert_convex_and_closed(const Solid& solid) {
    const Polyhedron body = solid.polyhedron();
    RC_ASSERT(body.valid());
    std::size_t half_edges = 0;
    glm::dvec3 gap(0);
    for (std::size_t i = 0; i < body.faces.size(); ++i) {
        RC_ASSERT(body.faces[i].size() >= 3U);
        half_edges += body.faces[i].size();
        gap += area_vector(body.faces[i]);
        for (const glm::dvec3& corner : body.corners()) RC_ASSERT(body.planes[i].distance(corner) < 0.01);
    }
    RC_ASSERT(body.corners().size() + body.faces.size() == 2 + half_edges / 2);
    RC_ASSERT(glm::length(gap) < 1e-3);
}

TEST(EditProperties, AnyEditsLeaveSoundSolidsAndUndoRestoresTheSavedBytes) {
    expect_always([] {
        TestLevel start;
        start.workspace.edit("", add_any_primitive);
        const std::string saved = format_vmf(start.level());
        Warnings warnings;
        TestLevel made(parse_vmf(saved, "a.vmf", warnings));
        for (int step = 0; step < 25; ++step) made.workspace.edit("", do_any_edit);

        const std::string edited = format_vmf(made.level());
        parse_vmf(edited, "a.vmf", warnings).for_each<Solid>([](ObjectId, const Solid& solid) {
            assert_convex_and_closed(solid);
        });
        for (const Problem& problem : made.workspace.project().check()) RC_ASSERT(problem.kind == "no_lights");
        made.workspace.travel_to(0);
        RC_ASSERT(format_vmf(made.level()) == saved);
        made.workspace.travel_to(100);
        RC_ASSERT(format_vmf(made.level()) == edited);
    });
}

TEST(EditProperties, TextureLockKeepsEachTexelInPlace) {
    expect_always([] {
        TestLevel made;
        RC_PRE(made.workspace.edit("", add_any_primitive));
        for (int step = 0; step < 3; ++step) {
            const ObjectId id = any_solid(made.level());
            const Solid before = made.solid(id);
            const glm::dmat4 transform = any_transform();
            made.edit([&](Transaction& edit) { transform_objects(edit, {id}, transform, {true, true}); });
            const Polyhedron body = before.polyhedron();
            for (std::size_t i = 0; i < before.sides.size(); ++i) {
                for (const glm::dvec3& corner : body.faces[i]) {
                    RC_ASSERT(glm::distance(made.solid(id).sides[i].texture.texel(transform_point(transform, corner)),
                                            before.sides[i].texture.texel(corner)) < 1e-4);
                }
            }
        }
    });
}

TEST(EditProperties, TheHalvesOfAClipSumToTheWhole) {
    expect_always([] {
        TestLevel made;
        RC_PRE(made.workspace.edit(
            "", [](Transaction& edit) { transform_objects(edit, add_any_primitive(edit), any_transform(), {}); }));
        const double whole = made.volume();
        const std::size_t count = made.level().objects().size();
        const PlanePoints plane = any_plane_through(made.solid(any_solid(made.level())));
        RC_PRE(made.workspace.edit(
            "", [&](Transaction& edit) { clip(edit, all_objects(edit.level()), plane, ClipKeep::both); }));
        RC_PRE(made.level().objects().size() > count);
        RC_ASSERT(std::abs(made.volume() / whole - 1) < 1e-6);
    });
}

}  // namespace
}  // namespace sconce::test
