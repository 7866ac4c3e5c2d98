#include <numbers>

#include "entities/edit/cutting.h"
#include "entities/edit/faces.h"
#include "entities/edit/objects.h"
#include "entities/edit/organise.h"
#include "entities/edit/reshape.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

class Edit : public testing::Test {
protected:
    FaceId face(ObjectId id, const glm::dvec3& normal) const {
        const std::vector<Plane> planes = made.solid(id).polyhedron().planes;
        return {id, static_cast<int>(std::ranges::find(planes, normal, &Plane::normal) - planes.begin())};
    }
    const SurfaceGrid& surface(ObjectId id) const { return made.workspace.index().find(id)->shape->curved.at(0).grid; }
    std::string refusal(const Workspace::Change& change) {
        return error_of<EditRefused>([&] { made.edit(change); });
    }

    TestLevel made;
    const ObjectId cube = made.box({{0, 0, 0}, {128, 128, 128}});
    const double whole = 128 * 128 * 128;
};

TEST(Primitives, HaveTheVolumesOfTheirShapes) {
    using enum Primitive::Kind;
    const double polygon = 8 * std::sin(std::numbers::pi / 8) / 4;  // Of sixteen sides, in a unit square.
    for (const auto& [kind, share] : {std::pair{block, 1.0},
                                      {wedge, 0.5},
                                      {cylinder, polygon},
                                      {cone, polygon / 3},
                                      {sphere, 0.49},
                                      {arch, std::numbers::pi / 2 * (0.5 - 0.4375 * 0.9375)},
                                      {stairs, 0.5 + 0.5 / 32}}) {
        TestLevel made;
        made.edit([&, kind = kind](Transaction& edit) {
            add_primitive(edit, {.kind = kind, .sides = 16}, {{0, 0, 0}, {256, 256, 256}}, "a");
        });
        EXPECT_NEAR(made.volume() / (256 * 256 * 256), share, 0.02 * share) << static_cast<int>(kind);
    }
}

TEST(Primitives, ACylinderOfManySidesIsSmoothButForItsEnds) {
    for (const auto& [sides, smooth] : {std::pair(8, 0), {16, 16}}) {
        TestLevel made;
        ObjectIds added;
        made.edit([&, sides = sides](Transaction& edit) {
            added = add_primitive(edit, {.kind = Primitive::Kind::cylinder, .sides = sides},
                                  {{0, 0, 0}, {256, 256, 256}}, "a");
        });
        EXPECT_EQ(std::ranges::count(made.solid(*added.begin()).sides, 1, &Side::smoothing_groups), smooth);
    }
}

TEST_F(Edit, HollowAndCarveLeaveExactlyWhatTheyShould) {
    ObjectIds walls;
    made.edit([&](Transaction& edit) { walls = hollow(edit, {cube}, 16); });
    EXPECT_DOUBLE_EQ(made.volume(), whole - 96 * 96 * 96);
    const ObjectId door = made.box({{-8, 48, 16}, {24, 80, 80}});
    made.edit([&](Transaction& edit) {
        carve(edit, {door}, walls);
        erase_objects(edit, {door});
    });
    EXPECT_DOUBLE_EQ(made.volume(), whole - 96 * 96 * 96 - 16 * 32 * 64);
}

TEST_F(Edit, MergeUndoesAClip) {
    made.edit([&](Transaction& edit) {
        merge(edit, clip(edit, {cube}, {{{0, 10, 0}, {128, 90, 0}, {128, 70, 128}}}, ClipKeep::both));
    });
    EXPECT_EQ(made.solid(cube).sides.size(), 6U);
    EXPECT_NEAR(made.volume(), whole, 1e-3);
}

TEST_F(Edit, ARaisedCornerSplitsAFaceAndADentIsRefused) {
    const auto moving = [&](const glm::dvec3& to) {
        return [=, this](Transaction& edit) {
            move_corners(edit, {cube},
                         [&](const glm::dvec3& corner) { return corner == glm::dvec3(128) ? to : corner; });
        };
    };
    EXPECT_THAT(refusal(moving({64, 64, 64})), HasSubstr("concave"));
    EXPECT_EQ(made.volume(), whole);
    made.edit(moving({128, 128, 160}));
    EXPECT_EQ(made.solid(cube).sides.size(), 7U);
    EXPECT_NEAR(made.volume(), whole + 128 * 128 * 32 / 3.0, 1e-3);
}

TEST_F(Edit, WhatWouldHaveNoVolumeIsRefusedWithTheReason) {
    EXPECT_THAT(refusal([&](Transaction& edit) { push_face(edit, face(cube, {0, 0, 1}), -128); }),
                HasSubstr("no volume"));
    EXPECT_THAT(refusal([&](Transaction& edit) { hollow(edit, {cube}, 64); }), HasSubstr("do not fit"));
    EXPECT_THAT(refusal([&](Transaction& edit) { transform_objects(edit, {cube}, translation({2e5, 0, 0}), {}); }),
                HasSubstr("beyond the world"));
    EXPECT_EQ(made.workspace.project().document().history().size(), 1U);
}

TEST_F(Edit, FitPutsOneRepeatOnTheFaceAndAWrapRunsOnOverTheEdge) {
    Side top = made.solid(cube).sides[face(cube, {0, 0, 1}).side];
    justify(top.texture, made.solid(cube).polyhedron().corners(), {64, 32}, Justify::fit);
    EXPECT_THAT(top.texture.texel({128, 0, 128}) - top.texture.texel({0, 128, 128}), near(glm::dvec2(64, 32)));
    EXPECT_THAT(glm::mod(top.texture.texel({0, 128, 128}), {64, 32}), near(glm::dvec2(0)));

    Side wall = made.solid(cube).sides[face(cube, {1, 0, 0}).side];
    set_rotation(top.texture, 30);
    copy_look(wall, top);
    EXPECT_THAT(wall.texture.texel({128, 40, 118}), near(top.texture.texel({138, 40, 128}), 1e-6));
}

TEST_F(Edit, AMirroredDisplacementIsTheMirrorOfTheSurface) {
    made.edit([&](Transaction& edit) {
        create_displacements(edit, {face(cube, {0, 0, 1})}, 2);
        sculpt(edit, {face(cube, {0, 0, 1})}, {.center = {32, 64, 128}, .strength = 1});
    });
    const auto peak = [&] {
        return std::ranges::max(surface(cube).points, {}, [](const auto& point) { return point.position.z; }).position;
    };
    const double height = peak().z;
    EXPECT_GT(height, 135);
    made.edit([&](Transaction& edit) { transform_objects(edit, {cube}, glm::dmat4(scaling({-1, 1, 1})), {}); });
    EXPECT_THAT(peak(), near(glm::dvec3(-32, 64, height), 1e-3));
}

TEST_F(Edit, SewingClosesTheGapBetweenDifferentPowers) {
    const ObjectId other = made.box({{128, 0, 0}, {256, 128, 128}});
    const FaceId coarse = face(cube, {0, 0, 1});
    const FaceId fine = face(other, {0, 0, 1});
    made.edit([&](Transaction& edit) {
        create_displacements(edit, {coarse}, 2);
        create_displacements(edit, {fine}, 3);
        sculpt(edit, {fine}, {.center = {128, 64, 128}, .strength = 1});
        sew(edit, {coarse, fine});
    });
    const auto seam = [&](ObjectId id) {
        std::map<double, double> heights;
        for (const SurfaceGrid::Point& point : surface(id).points) {
            if (point.position.x == 128) heights[point.position.y] = point.position.z;
        }
        return heights;
    };
    EXPECT_GT(seam(cube).at(64), 130);
    for (const auto& [y, z] : seam(other))
        EXPECT_NEAR(z, (seam(cube).at(std::floor(y / 32) * 32) + seam(cube).at(std::ceil(y / 32) * 32)) / 2, 1e-3) << y;
}

TEST_F(Edit, ATurnedSpotLightStillPointsAtTheSameThing) {
    const ObjectId spot = made.entity("light_spot", {100, 0, 0}, {{"pitch", "-30"}});
    made.edit([&](Transaction& edit) { transform_objects(edit, {spot}, glm::dmat4(rotation_about(2, 90)), {}); });
    const Light& light = made.workspace.project().scene().lighting.lights.at(0);
    EXPECT_THAT(light.position, near(glm::vec3(0, 100, 0)));
    EXPECT_THAT(light.direction, near(glm::vec3(0, std::sqrt(0.75), -0.5), 1e-5));
}

TEST_F(Edit, ACopyOfAGroupIsAGroupOfItsOwnAndEmptiedOwnersGo) {
    const ObjectId lamp = made.entity("light", {0, 0, 200});
    ObjectIds copies;
    made.edit([&](Transaction& edit) {
        const ObjectId detail = tie_to_entity(edit, {cube}, *made.workspace.project().classes().find("func_detail"));
        group_objects(edit, {cube, detail, lamp});
        copies = copy_objects(edit, edit.level(), with_relatives(edit.level(), {cube}));
    });
    EXPECT_EQ(copies.size(), 4U);
    EXPECT_EQ(with_relatives(made.level(), {*copies.begin()}), copies);
    EXPECT_THAT(made.workspace.project().check(), testing::IsEmpty());
    made.edit([&](Transaction& edit) { erase_objects(edit, {cube, lamp}); });
    EXPECT_EQ(all_objects(made.level()), copies);
}

TEST_F(Edit, ShowAllLeavesWhatAVisgroupHides) {
    const ObjectId other = made.box({{200, 0, 0}, {264, 64, 64}});
    made.edit([&](Transaction& edit) {
        const int visgroup = add_visgroup(edit, "Roof");
        set_visgroup_membership(edit, visgroup, {cube}, true);
        show_visgroup(edit, visgroup, false);
        hide_objects(edit, {other});
    });
    EXPECT_TRUE(made.workspace.project().scene().parts.empty());
    made.edit(unhide_all);
    EXPECT_EQ(all_parts(made.workspace.project().scene()), SceneChanges{other});
    made.edit([](Transaction& edit) { erase_visgroup(edit, 1); });
    EXPECT_TRUE(made.level().is_shown(cube));
}

}  // namespace
}  // namespace sconce::test
