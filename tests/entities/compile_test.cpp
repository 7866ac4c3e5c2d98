#include "entities/edit/organise.h"
#include "entities/geometry/angles.h"
#include "lighting/direct/reach.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

TEST(Compile, AnEditTouchesOnlyItsOwnPart) {
    TestLevel made(field_of_brushes(50));
    const ObjectId id = *made.level().solids_of(ObjectId::world).begin();
    SceneChanges changes;
    made.workspace.on_news = [&](const Workspace::News& news) {
        changes.insert(news.changes.parts.begin(), news.changes.parts.end());
    };
    made.edit([&](Transaction& edit) { transform_objects(edit, {id}, translation({0, 0, 16}), {}); });
    EXPECT_EQ(changes, SceneChanges{id});
}

TEST(Compile, HalfLightDistanceFollowsSourcesFit) {
    TestLevel made;
    made.entity("light", {0, 0, 0}, {{"_fifty_percent_distance", "100"}, {"_zero_percent_distance", "200"}});
    const Light& light = made.workspace.project().scene().lighting.lights.at(0);
    EXPECT_NEAR(arrival_at(light, {100, 0, 0}).strength, 0.5, 1e-4);
    EXPECT_NEAR(arrival_at(light, {200, 0, 0}).strength, 0.13, 0.005);
}

TEST(Compile, AnInstanceTurnsItsBrushesAndLightsAndFillsItsVariables) {
    TestLevel inner;
    inner.box({{0, 0, 0}, {64, 16, 16}});
    inner.entity("light_spot", {32, 0, 0}, {{"pitch", "0"}, {"_light", "$colour"}});
    inner.save("inner.vmf");
    TestLevel outer;
    const ObjectId id =
        outer.entity("func_instance", {100, 0, 0},
                     {{"file", "inner.vmf"}, {"angles", "0 90 0"}, {"replace01", "$colour 255 0 0 255"}});
    const Light& spot = outer.workspace.project().scene().lighting.lights.at(0);
    EXPECT_THAT(spot.position, near(glm::vec3(100, 32, 0)));
    EXPECT_THAT(spot.direction, near(glm::vec3(0, 1, 0)));
    EXPECT_THAT(spot.color, near(glm::vec3(1, 0, 0)));
    EXPECT_EQ(outer.workspace.index().find(id)->bounds, (Bounds{{84, 0, 0}, {100, 64, 16}}));
}

TEST(Compile, AnInstanceOfItselfIsAWarning) {
    TestLevel made;
    made.entity("func_instance", {0, 0, 0}, {{"file", "self.vmf"}});
    Project project(made.save("self.vmf"), {});
    project.compile();
    EXPECT_THAT(project.warnings().take().at(0).cause, HasSubstr("holds itself"));
}

TEST(Compile, ALampBeyondTheWorldIsLeftOutWithAWarning) {
    TestLevel made;
    made.entity("light", {0, 0, 0}, {{"origin", "0 1e8 0"}});
    EXPECT_TRUE(made.workspace.project().scene().lighting.lights.empty());
    EXPECT_THAT(made.workspace.project().warnings().take().at(0).cause, HasSubstr("beyond the world"));
}

TEST(Compile, AGradeFadesWithThePlayersDistance) {
    TestLevel made;
    made.entity(
        "color_correction", {0, 0, 0},
        {{"filename", "grades/candlelight.cube"}, {"minfalloff", "100"}, {"maxfalloff", "300"}, {"maxweight", "0.8"}});
    const Scene& scene = made.workspace.project().scene();
    EXPECT_FLOAT_EQ(scene.grades_at({200, 0, 64}).at(0).weight, 0.4F);
    EXPECT_TRUE(scene.grades_at({301, 0, 64}).empty());
}

TEST(Compile, TheCordonLimitsTheEditorButNotTheFile) {
    TestLevel made;
    made.box({{0, 0, 0}, {64, 64, 64}});
    made.box({{2000, 0, 0}, {2064, 64, 64}});
    made.edit(toggle_cordon);
    EXPECT_EQ(made.workspace.project().scene().parts.size(), 1U);
    Project whole(made.save("cordon.vmf"), {});
    EXPECT_EQ(whole.compile().parts.size(), 2U);
}

TEST(Angles, SurviveARoundTripAndFollowSourcesSigns) {
    EXPECT_THAT(rotation_from_angles({90, 0, 0})[0], near(glm::dvec3(0, 0, -1)));
    EXPECT_THAT(light_direction(-90, 0), near(glm::dvec3(0, 0, -1)));
    EXPECT_THAT(angles_from_rotation(rotation_from_angles({20, -130, 45})), near(glm::dvec3(20, -130, 45)));
    for (int axis = 0; axis < 3; ++axis)
        EXPECT_THAT(rotation_about(axis, 90)[(axis + 1) % 3], near(glm::dmat3(1)[(axis + 2) % 3]));
}

}  // namespace
}  // namespace sconce::test
