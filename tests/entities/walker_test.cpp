#include "entities/logic/walker.h"

#include <optional>

#include "entities/edit/transform.h"
#include "entities/geometry/angles.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {

namespace {

class Walking : public testing::Test {
protected:
    Walking() { made.box({{-2048, -2048, -16}, {2048, 2048, 0}}); }

    /// Returns where the feet end.
    glm::dvec3 walk(double seconds, const Walker::Wish& wish = {{Walker::walking_speed, 0}}) {
        if (!level) level.emplace(made.workspace.project().scene(), walker.eye());
        walker.walk_to(level->time() + seconds, *level, wish);
        return walker.eye() - glm::dvec3(0, 0, 64);
    }

    void add_slope(double degrees) {
        const ObjectId slab = made.box({{0, -256, -16}, {900, 256, 0}});
        made.edit(
            [&](Transaction& edit) { transform_objects(edit, {slab}, placement({100, 0, 0}, {-degrees, 0, 0}), {}); });
    }

    TestLevel made;
    std::optional<Simulation> level;
    Walker walker{{0, 0, 65}};
};

TEST_F(Walking, ItFallsAsGravitySaysLandsAndJumps) {
    walker = Walker({0, 0, 564});
    EXPECT_NEAR(walk(1, {}).z, 500 - 600 / 2.0, 4);
    EXPECT_NEAR(walk(1, {}).z, 0, 0.05);
    EXPECT_TRUE(walker.on_ground());
    walk(0.01, {.jump = true});
    EXPECT_NEAR(walk(0.38, {}).z, 46, 2);
}

TEST_F(Walking, AWallStopsItSixteenUnitsAwayAndItSlidesIntoTheCorner) {
    made.box({{100, -512, 0}, {101, 512, 128}});
    made.box({{-512, 300, 0}, {512, 301, 128}}, "tools/toolsplayerclip");
    made.box({{40, -512, 0}, {48, 512, 128}}, "tools/toolshint");
    made.brush_entity("func_illusionary", {{60, -512, 0}, {68, 512, 128}});
    EXPECT_THAT(walk(4, {{3000, 100}}), near(glm::dvec3(84, 284, 0), 0.1));
}

TEST_F(Walking, ItClimbsStepsOfEighteenButNotOfNineteen) {
    for (int i = 1; i <= 4; ++i) made.box({{40 + i * 12, -64, 0}, {300, 64, i * 18}});
    made.box({{200, -64, 0}, {300, 64, 4 * 18 + 19}});
    EXPECT_THAT(walk(3), near(glm::dvec3(184, 0, 72), 0.1));
    EXPECT_NEAR(walk(3, {{-190, 0}}).z, 0, 0.1);
}

TEST_F(Walking, ItWalksUpARampAndStandsOnIt) {
    add_slope(30);
    const glm::dvec3 feet = walk(3);
    EXPECT_GT(feet.x, 400);
    EXPECT_NEAR(feet.z, (feet.x + 16 - 100) * std::tan(glm::radians(30.0)), 0.2);
    walk(1, {});
    const glm::dvec3 rest = walk(0.01, {});
    EXPECT_THAT(walk(2, {}), near(rest, 0.01));
}

TEST_F(Walking, ACliffCannotBeClimbed) {
    add_slope(60);
    EXPECT_LT(walk(5).z, 19);
}

TEST_F(Walking, TheTrianglesOfAPropStopIt) {
    write_file("models/fence.obj", "v 0 0 -99\nv 0 200 0\nv 0 0 99\nf 1 2 3\n");
    const ObjectId fence = made.entity("prop_static", {}, {{"model", "models/fence.obj"}, {"origin", "200 0 0"}});
    const Bounds box = made.workspace.project().scene().parts.at(fence).shape->bounds();
    if (box.size().x > 1) made.edit([&](Transaction& edit) { set_key(edit, {fence}, "angles", "0 90 0"); });
    EXPECT_NEAR(walk(3).x, 184, 0.1);
}

TEST_F(Walking, ALiftCarriesItUpAndItGetsOutOfAWallItStartsIn) {
    made.brush_entity("func_movelinear", {{-64, -64, 0}, {64, 64, 8}},
                      {{"targetname", "lift"}, {"movedir", "-90 0 0"}, {"movedistance", "200"}});
    EXPECT_NEAR(walk(1, {}).z, 8, 0.1);
    level->send("lift", "Open", "");
    EXPECT_THAT(walk(3, {}), near(glm::dvec3(0, 0, 208), 0.1));
}

}  // namespace

}  // namespace sconce::test
