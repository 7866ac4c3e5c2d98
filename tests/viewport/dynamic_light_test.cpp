#include <cmath>
#include <numbers>
#include <string>
#include <vector>

#include "entities/edit/light_conversion.h"
#include "entities/edit/objects.h"
#include "entities/edit/transform.h"
#include "tests/viewport/rendering.h"

namespace sconce::test {

namespace {

constexpr glm::dvec3 lamp_place(0, 0, 200);

class DynamicLights : public Rendering {
protected:
    void add_floor(const std::string& material = grey_material(1)) {
        made.box({{-1024, -1024, -16}, {1024, 1024, 0}}, material, 128);
    }

    /// It gives 1 on the floor under it.
    ObjectId add_lamp(const std::string& kind, std::vector<KeyValue> keys = {}) {
        keys.insert(keys.begin(), {{"Intensity", "40000"}, {"Range", "20000"}, {"angles", "90 0 0"}});
        return made.entity("newLight_" + kind, lamp_place, keys);
    }

    glm::vec3 floor_at(double x, double y = 0) {
        return seen(unbaked().lightmaps ? unbaked() : made.bake(BakeQuality::draft), {x, y, 0}, {x, y, 30});
    }

    static double unshadowed(double x) { return std::pow(200 / std::hypot(200, x), 3); }

    /// `count` weak lamps of a short range over the floor, in rows of 32.
    void add_many(int count, const DynamicLight& like) {
        for (int i = 0; i < count; ++i) {
            DynamicLight& light = state.ambience.lights.emplace_back(like);
            light.id = static_cast<int>(state.ambience.lights.size());
            light.position = {light.id % 32 * 40 - 620, light.id / 32 * 40 - 480, 12};
        }
    }
};

TEST_F(DynamicLights, APointFallsOffAsABakedOneAndFadesAtItsRange) {
    add_floor();
    add_lamp("Point", {{"Range", "400"}, {"LightColor", "255 128 0"}});
    const auto light = static_cast<float>(unshadowed(150) * std::pow(1 - std::pow(250.0 / 400, 4), 2));
    EXPECT_THAT(floor_at(150), near(glm::vec3(1, std::pow(128 / 255.0, 2.2), 0) * light, 0.003));
    EXPECT_EQ(floor_at(350).r, 0);
}

TEST_F(DynamicLights, ASpotFadesBetweenItsConesAndFollowsItsStyle) {
    add_floor();
    add_lamp("Spot", {{"theta", "40"}, {"phi", "90"}, {"angularFallOff", "2"}, {"pattern", "mg"}});
    const double cosine = 200 / std::hypot(200, 120);
    const double share = (cosine - std::sqrt(0.5)) / (std::cos(glm::radians(20.0)) - std::sqrt(0.5));
    EXPECT_NEAR(floor_at(120).r, unshadowed(120) * cosine * share * share, 0.003);
    state.time = 0.1;
    EXPECT_NEAR(floor_at(0).r, 0.5, 0.003);
}

TEST_F(DynamicLights, PhongAndRimComeThroughTheGBuffer) {
    add_floor(scripted_material(
        "glossy", 0, "$phong 1 $phongexponent 8 $phongfresnelranges \"[1 1 1]\" $rimlight 1 $rimlightexponent 2"));
    add_lamp("Point", {{"SpecMultiplier", "0.5"}});
    EXPECT_NEAR(seen(made.bake(BakeQuality::draft), {}, {-80, 0, 60}).r,
                0.5 * (std::pow(0.6, 8) + std::pow(0.4, 4) * std::pow(0.6, 2)), 0.0005);
}

TEST_F(DynamicLights, APhysicalHighlightIsGgx) {
    add_floor(scripted_material("metal", 1, "$pbr 1 $metalness 1 $roughness 0.5"));
    add_lamp("Point");
    const double a2 = std::pow(0.5, 4);
    const double nh2 = (1 + 0.8) / 2;
    const double distribution = a2 / (std::numbers::pi * std::pow(nh2 * (a2 - 1) + 1, 2));
    const double masking = 2 / (1 + std::sqrt(1 + a2 * 0.36 / 0.64));
    EXPECT_NEAR(seen(made.bake(BakeQuality::draft), {}, {-60, 0, 80}).r,
                std::numbers::pi * distribution * masking / (4 * 0.8), 0.01);
}

TEST_F(DynamicLights, ACookieIsProjectedScrollsAndPlaysItsFrames) {
    add_floor();
    std::vector<glm::u8vec4> halves(64, {255, 0, 0, 255});
    std::fill(halves.begin() + 32, halves.end(), glm::u8vec4(0, 0, 255, 255));
    add_lamp("Spot", {{"theta", "90"},
                      {"phi", "90"},
                      {"bTexLight", "1"},
                      {"texName", texture("halves", halves)},
                      {"bTexCookieScrollMode", "1"},
                      {"fScrollSpeedU", "0.5"}});
    const auto is_red = [&](double y) { return floor_at(0, y).r > 0.3F && floor_at(0, y).b < 0.01F; };
    EXPECT_TRUE(is_red(100) && !is_red(-100));  // The lamp's left is +Y.
    state.time = 1;
    EXPECT_TRUE(!is_red(100) && is_red(-100));

    made.edit([&](Transaction& edit) {
        for (const auto& [key, value] :
             {KeyValue{"fScrollSpeedU", "0"}, {"TexCookieFramesX", "2"}, {"TexCookieFps", "1"}})
            set_key(edit, all_objects(edit.level()), key, value);
    });
    EXPECT_TRUE(!is_red(100) && !is_red(-100));
    state.time = 2;
    EXPECT_TRUE(is_red(100) && is_red(-100));
}

TEST_F(DynamicLights, AShadowLandsWhereGeometrySaysWithEveryFilter) {
    add_floor();
    made.box({{40, -20, 99}, {80, 20, 100}}, grey_material(0));
    add_lamp("Point", {{"HasShadow", "1"}, {"ShadowLod", "2"}, {"_radius", "1"}});
    const ObjectId control = made.entity("shadow_control", {});
    for (const char* filter : {"0", "1", "2", "3", "4"}) {
        made.edit([&](Transaction& edit) { set_key(edit, {control}, "filter", filter); });
        for (const double x : {77.0, 163.0, 400.0})
            EXPECT_NEAR(floor_at(x).r, unshadowed(x), 0.004) << filter << " at " << x;
        for (const double x : {83.0, 156.0}) EXPECT_EQ(floor_at(x).r, 0) << filter << " at " << x;
    }
}

TEST_F(DynamicLights, RedGlassCastsRedLight) {
    add_floor();
    made.box({{-20, -20, 99}, {20, 20, 100}},
             scripted_material("glass", 1, "$translucent 1 $basetexture " + texture("ruby", {{255, 0, 0, 160}})));
    add_lamp("Spot", {{"HasShadow", "1"}, {"theta", "80"}, {"phi", "80"}});
    EXPECT_THAT(floor_at(0), near(glm::vec3(1, 0, 0), 0.01));
    EXPECT_GT(floor_at(60).g, 0.8);
}

TEST_F(DynamicLights, AFaceThatIsSwitchedOffCastsNothing) {
    add_floor();
    made.box({{-400, -20, 149}, {400, 20, 150}}, grey_material(0));
    add_lamp("Point", {{"HasShadow", "1"}, {"ShadowFaceX", "0"}});
    EXPECT_NEAR(floor_at(300).r, unshadowed(300), 0.003);
    EXPECT_EQ(floor_at(-300).r, 0);
}

TEST_F(DynamicLights, OnlyMapsThatAreStaleAndInViewAreDrawnWithinTheBudget) {
    add_floor();
    add_lamp("Point", {{"HasShadow", "1"}, {"Range", "300"}});
    made.entity("shadow_control", {}, {{"updatesperframe", "2"}});
    state.camera = {{0, 0, 900}, {90, 0, 0}};
    state.elapsed = 0.02F;
    draw(made.bake(BakeQuality::draft));
    for (const int updated : {2, 2, 2, 0, 0}) {
        EXPECT_EQ(stats.shadow_maps_updated, updated);
        redraw();
    }
    state.ambience.lights[0].position.x += 1;
    state.camera.angles.x = -90;
    redraw();
    EXPECT_EQ(stats.shadow_maps_updated + stats.lights_drawn, 0);
}

TEST_F(DynamicLights, AFullAtlasShrinksTheLeastImportantAndWarns) {
    add_floor();
    state.camera = {{0, 0, 1200}, {90, 0, 0}};
    draw(made.bake(BakeQuality::draft));
    state.ambience.shadows.atlas_size = 2048;
    add_many(6, {.angles = {90, 0, 0}, .range = 100, .cone = Cone{0.9F, 0.8F}, .shadow = LightShadow{.size = 1024}});
    redraw();
    EXPECT_EQ(stats.shadow_maps_updated, 6);
    EXPECT_EQ(stats.shadow_maps_reduced, 3);
    EXPECT_THAT(stats.warnings(), testing::ElementsAre(HasSubstr("full")));
}

TEST_F(DynamicLights, Each512PointsAnd256SpotsLightsItsOwnPatchOfFloor) {
    add_floor();
    made.entity("light", {0, 0, -500});  // Under the floor. A level with no light at all would be lit evenly.
    state.camera = {{0, 0, 1000}, {90, 90, 0}};
    draw(made.bake(BakeQuality::draft));
    add_many(512, {.range = 24});
    add_many(256, {.angles = {90, 0, 0}, .range = 24, .cone = Cone{0.7F, 0.5F}});
    constexpr int pixels = 500;  // Four units each.
    EXPECT_EQ(renderer.draw(state, {pixels, pixels}).lights_drawn, 768);
    const LinearImage light = renderer.read_light();
    for (const DynamicLight& lamp : state.ambience.lights) {
        const glm::ivec2 pixel = glm::ivec2(lamp.position.x, -lamp.position.y) / 4 + pixels / 2;
        const double distance = std::hypot(12, 2, 2);
        const double expected = 0.8e4 / (distance * distance) * std::pow(12 / distance, lamp.cone ? 2 : 1) *
                                std::pow(1 - std::pow(distance / 24, 4), 2);
        ASSERT_NEAR(light.at(pixel.x, pixel.y).r / expected, 1, 0.01) << lamp.id;
    }
}

TEST_F(DynamicLights, ABakedLightKeepsItsLookWhenItIsMadeDynamicAndBack) {
    made.room({{-256, -256, 0}, {256, 256, 256}}, grey_material(0.5F));
    const ObjectId lamp = made.entity("light_spot", lamp_place, {{"_light", "255 200 150 700"}, {"_cone", "60"}});
    const auto look = [&] {
        made.bake();
        return glm::vec3(floor_at(0).r, floor_at(180).g, seen(unbaked(), {0, 100, 256}, {0, 100, 220}).b * 10);
    };
    const glm::vec3 baked = look();
    for (const char* becomes : {"newLight_Spot", "light_spot"}) {
        made.edit([&](Transaction& edit) {
            convert_lights(edit, {lamp}, made.workspace.project().compiler(), made.workspace.project().classes());
        });
        EXPECT_EQ(made.level().find<Entity>(lamp)->classname(), becomes);
        EXPECT_THAT(look() / baked, near(glm::vec3(1), 0.04));
    }
}

TEST_F(Rendering, DrawCallsFollowMaterialsNotBrushes) {
    Project project(reference("hall.vmf"), {});
    bake_project(project, {BakeQuality::draft, false}, {});
    state = FrameState::at(project.scene(), project.scene().start_camera(90, 1.5));
    draw(project.scene());
    EXPECT_LE(stats.draw_calls, 100);
}

TEST_F(DynamicLights, APointWrapsItsCookieRoundByLongitude) {
    add_floor();
    std::vector<glm::u8vec4> halves(64, {255, 0, 0, 255});
    std::fill(halves.begin() + 32, halves.end(), glm::u8vec4(0, 0, 255, 255));
    add_lamp("Point", {{"angles", "0 0 0"}, {"bTexLight", "1"}, {"texName", texture("globe", halves)}});
    EXPECT_THAT(floor_at(0, 150), near(glm::vec3(unshadowed(150), 0, 0), 0.005));
    EXPECT_THAT(floor_at(0, -150), near(glm::vec3(0, 0, unshadowed(150)), 0.005));
}

}  // namespace

}  // namespace sconce::test
