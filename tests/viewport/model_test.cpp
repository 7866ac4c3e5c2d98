#include <fmt/format.h>

#include <cmath>
#include <memory>
#include <string>
#include <vector>

#include "entities/edit/transform.h"
#include "entities/scene/model_light.h"
#include "tests/viewport/rendering.h"

namespace sconce::test {

namespace {

/// A level plate, eight units square, whose material can be chosen.
class Models : public Rendering {
protected:
    ObjectId add_plate(const std::vector<KeyValue>& keys = {}, const glm::dvec3& place = {}) {
        write_file("models/plate.obj",
                   "v -4 0 -4\nv -4 0 4\nv 4 0 4\nv 4 0 -4\nvt 0 0\nvn 0 1 0\nf 1/1/1 2/1/1 3/1/1 4/1/1\n");
        std::vector<KeyValue> all{{"model", "models/plate.obj"}};
        all.insert(all.end(), keys.begin(), keys.end());
        return made.entity("prop_dynamic", place, all);
    }

    /// What the plate at the origin sends to `eye`, with those keys over white.
    glm::vec3 plate_with(const std::string& keys, const glm::dvec3& eye) {
        const std::string name = scripted_material(fmt::format("plate{}", std::hash<std::string>()(keys)), 1, keys);
        const ObjectId id = add_plate();
        Scene scene = made.bake(BakeQuality::draft);
        Prop prop = scene.parts.at(id).shape->props.at(0);
        Model model = *prop.model;
        model.meshes[0].material = made.workspace.project().compiler().material(name);
        prop.model = std::make_shared<const Model>(model);
        scene.parts[id].shape = std::make_shared<const Shape>(Shape{.props = {prop}});
        return seen(scene, {}, eye);
    }

    /// It gives 1 head on at the origin, which is 100 units away.
    void add_lamp(const glm::dvec3& place, const std::string& color = "255 255 255 255") {
        made.entity("light", place, {{"_light", color}});
    }
};

TEST_F(Models, HalfLambertIsTheSquareOfTheWrappedCosine) {
    add_lamp({96, 0, 28});
    EXPECT_NEAR(plate_with("$halflambert 1", {0, 0, 100}).r, std::pow(0.28 / 2 + 0.5, 2), 0.005);
}

TEST_F(Models, ALightWarpRecoloursByTheCosine) {
    add_lamp({96, 0, 28});
    const float share = (0.28F - 0.25F) / 0.5F;
    EXPECT_THAT(plate_with("$lightwarptexture " + texture("ramp", {{102, 0, 0, 255}, {0, 0, 255, 255}}), {0, 0, 100}),
                near(2.0F * glm::mix(glm::vec3(0.4F, 0, 0), {0, 0, 1}, share), 0.015));
}

TEST_F(Models, PhongTakesItsMaskExponentBoostFresnelAndWarp) {
    add_lamp({60, 0, 80});
    const double fresnel = glm::mix(0.2, 0.6, 2 * std::pow(1 - 0.6, 2));
    const double highlight = std::pow(0.96, 1 + 149 * 0.2) * 0.8 * 0.4 * 3 * fresnel;
    const glm::vec3 light = plate_with(
        "$phong 1 $phongboost 3 $phongfresnelranges \"[0.2 0.6 1]\" $basemapalphaphongmask 1 $basetexture " +
            texture("black", {{0, 0, 0, 102}}) + " $phongexponenttexture " + texture("exponent", {{51, 0, 0, 255}}) +
            " $phongwarptexture " + texture("tint", {{255, 102, 0, 255}}),
        {-80, 0, 60});
    EXPECT_THAT(light, near(glm::vec3(1, 0.4F, 0) * static_cast<float>(highlight), 0.003));
}

TEST_F(Models, TheRimGrowsAtGrazingAngles) {
    add_lamp({80, 0, 60});
    const double alike = 0.96 * 0.8 + 0.28 * 0.6;
    EXPECT_NEAR(plate_with("$rimlight 1 $rimlightboost 2 $rimlightexponent 3 $color \"[0 0 0]\"", {-96, 0, 28}).r,
                2 * std::pow(1 - 0.28, 4) * std::pow(alike, 3) * 0.6, 0.005);
}

TEST_F(Models, TheTwoStrongestLampsThatSeeItAreExactAndTheRestGoIntoTheCube) {
    add_lamp({0, 0, 100}, "255 0 0 255");
    add_lamp({60, 0, 80}, "0 255 0 255");
    add_lamp({0, 80, 60}, "0 0 255 51");
    add_lamp({-96, 0, 28}, "255 255 255 2000");
    made.box({{-64, -64, -16}, {-48, 64, 64}}, grey_material(0));
    EXPECT_THAT(plate_with("", {0, 0, 50}), near(glm::vec3(1, 0.8F, 0.2F * 0.6F), 0.01));
}

TEST_F(Models, AnInfoLightingLendsItsLightAndABoostRaisesTheAmbient) {
    made.room({{-256, -256, -64}, {256, 256, 256}}, grey_material(0.1F));
    add_lamp({200, 0, 100});
    made.entity("info_lighting", {200, 0, 0}, {{"targetname", "bright"}});
    const ObjectId plate = add_plate({{"lightingorigin", "bright"}});
    const Scene& scene = made.bake(BakeQuality::draft);
    BakedSpace space{scene.baked_lighting, scene.volume};
    Prop prop = scene.parts.at(plate).shape->props.at(0);
    const ModelLight plain = ModelLighter().update(prop, space, state);
    EXPECT_THAT(plain.lamps.at(0).position, near(glm::vec3(0, 0, 100), 1e-3));
    EXPECT_EQ(plain.cubes.at(0), scene.volume->at({200, 0, 0}));
    prop.ambient_boost = true;
    EXPECT_GT(ModelLighter().update(prop, space, state).cubes.at(0)[4].r, 2 * plain.cubes[0][4].r);
}

TEST_F(Models, ItsLightFollowsAMoveOverTime) {
    add_lamp({0, 0, 100});
    made.box({{100, -64, 40}, {400, 64, 48}}, grey_material(0));
    const ObjectId plate = add_plate();
    const Scene& scene = made.bake(BakeQuality::draft);
    BakedSpace space{scene.baked_lighting, scene.volume};
    space.obstacles.update(scene, all_parts(scene));
    Prop prop = scene.parts.at(plate).shape->props.at(0);
    ModelLighter lighter;
    const float full = lighter.update(prop, space, state).lamps.at(0).color.r;
    prop.transform[3].x = 300;
    state.elapsed = 0.15F;
    EXPECT_NEAR(lighter.update(prop, space, state).lamps.at(0).color.r / full, std::exp(-1), 0.01);
    state.elapsed = 1;
    EXPECT_TRUE(lighter.update(prop, space, state).lamps.empty());
}

TEST_F(Models, ALargePropTakesTheVolumesLightPixelByPixel) {
    made.room({{-512, -256, -64}, {512, 256, 192}}, grey_material(0.5F));
    made.entity("light_spot", {-400, 0, 100}, {{"pitch", "90"}, {"_light", "255 255 255 2000"}});
    add_plate({{"modelscale", "110"}});
    const Scene& scene = made.bake();
    const float albedo = scene.parts.rbegin()->second.shape->props.at(0).model->meshes[0].material->reflectivity.r;
    for (const double x : {-350.0, -100.0, 300.0})
        EXPECT_NEAR(seen(scene, {x, 0, 0}, {x, 0, 50}).r / (albedo * scene.volume->at({x, 0, 0}).value()[4].r), 1, 0.2)
            << x;
}

TEST_F(Models, AMovingPropTakesTheSunFromTheWorldAndLeavesBakedShadowAsItIs) {
    made.box({{-256, -256, -16}, {256, 256, 0}}, grey_material(1));
    made.box({{0, -256, 100}, {256, 256, 108}}, grey_material(0));
    made.entity(
        "light_environment", {0, 0, 64},
        {{"_light", "255 255 255 255"}, {"_ambient", "255 255 255 51"}, {"pitch", "-90"}, {"SunSpreadAngle", "0"}});
    const auto floor_at = [&](double x) { return seen(made.bake(), {x, 0, 0}, {x, 0, 20}).r; };
    const float sunlit = floor_at(-60);
    const float shaded = floor_at(60);
    add_plate({{"modelscale", "25"}}, {0, 0, 50});
    EXPECT_NEAR(floor_at(-60), sunlit - 1, 0.01);
    EXPECT_NEAR(floor_at(60), shaded, 0.002);
}

TEST_F(Models, ABuildingKeepsTheSkyOutOfItselfAndBouncesItsOwnLamp) {
    // A closed box, seen from inside, that reflects one half.
    write_file("models/hut.mtl", "newmtl half\nmap_Kd ../materials/" + grey_material(0.5F) + ".png\nKd 1 1 1\n");
    std::string box = "mtllib hut.mtl\nusemtl half\n";
    for (int i = 0; i < 8; ++i)
        box += fmt::format("v {} {} {}\n", i % 2 * 400 - 200, i / 2 % 2 * 400 - 200, i / 4 * 400 - 200);
    write_file("models/hut.obj", box + "f 1 2 4 3\nf 5 7 8 6\nf 1 5 6 2\nf 3 4 8 7\nf 1 3 7 5\nf 2 6 8 4\n");
    made.box({{-512, -512, -272}, {512, 512, -256}});
    made.entity("prop_static", {}, {{"model", "models/hut.obj"}});
    made.entity("light_environment", {0, 0, 400}, {{"_ambient", "255 255 255 255"}});
    EXPECT_EQ(made.bake(BakeQuality::draft).volume->at({}).value()[4], glm::vec3(0));
    add_lamp({});
    const double mean_direct = 4 * std::numbers::pi * 1e4 / (6 * 400 * 400);
    EXPECT_NEAR(made.bake(BakeQuality::draft).volume->at({}).value()[4].r / mean_direct, 0.5 / (1 - 0.5), 0.25);
}

TEST_F(Models, ItReflectsTheNearestProbe) {
    write_file("materials/green.vmt", "UnlitGeneric { $basetexture " + texture("leaf", {{0, 255, 0, 255}}) + " }");
    made.room({{-128, -128, -64}, {128, 128, 128}}, "green");
    add_lamp({0, 0, 100});
    made.entity("env_cubemap", {0, 0, 32});
    EXPECT_THAT(plate_with("$color \"[0 0 0]\" $envmap env_cubemap $envmaptint \"[0.5 0.5 0.5]\"", {0, 0, 50}),
                near(glm::vec3(0, 0.5F, 0), 0.005));
}

TEST_F(Models, AStationaryLightFollowsAMovingPropOverTheCachedShadowOfTheLevel) {
    made.box({{-256, -256, -16}, {256, 256, 0}}, grey_material(1));
    made.box({{-48, -8, 99}, {-32, 8, 100}}, grey_material(0));
    made.entity("newLight_Point", {0, 0, 200}, {{"HasShadow", "1"}, {"LightType", "1"}});
    const ObjectId plate = add_plate({{"modelscale", "4"}}, {0, 0, 100});
    const Scene& scene = made.bake(BakeQuality::draft);
    draw(scene);
    const auto is_lit = [&](double x) {
        state.camera = {{x, 0, 30}, {90, 0, 0}, 1};
        return redraw().r > 0.05;
    };
    EXPECT_TRUE(!is_lit(-80) && !is_lit(0) && is_lit(80));
    made.edit([&](Transaction& edit) { transform_objects(edit, {plate}, translation({40, 0, 0}), {}); });
    renderer.update(scene, {plate});
    EXPECT_TRUE(!is_lit(-80) && is_lit(0) && !is_lit(80));
}

}  // namespace

}  // namespace sconce::test
