#include <cmath>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "colorgrade/srgb.h"
#include "entities/edit/faces.h"
#include "tests/viewport/rendering.h"

namespace sconce::test {

namespace {

// Each term of a face's shading, against its formula. A sun from straight above gives a light of 1.

constexpr glm::dvec3 origin(0);
constexpr glm::dvec3 above(0, 0, 100);

float decoded(int code) {
    return srgb_to_linear(static_cast<float>(code) / 255);
}

class Surfaces : public Rendering {
protected:
    /// The floor under that sun, with those keys over a grey of one half.
    const Scene& floor_with(const std::string& keys, const std::string& pitch = "-90") {
        sunlit_floor(scripted_material(testing::UnitTest::GetInstance()->current_test_info()->name(), 0.5F, keys),
                     pitch);
        return made.bake(BakeQuality::draft);
    }

    const float grey = decoded(188);
};

TEST_F(Surfaces, AnSsbumpWeighsTheThreeLightmapsByItsRawChannels) {
    const Scene& scene =
        floor_with("$ssbump 1 $ssbumpmathfix 0 $bumpmap " + texture("weights", {{150, 40, 20, 255}}), "-45");
    glm::vec3 lights =
        glm::max(glm::normalize(glm::vec3(1, 0, 1)) * glm::mat3(bump_basis[0], bump_basis[1], bump_basis[2]), 0.0F);
    lights *= 3 * std::sqrt(0.5F) / (lights.x + lights.y + lights.z);
    EXPECT_NEAR(seen(scene, origin, above).r, grey * glm::dot(lights, glm::vec3(150, 40, 20) / 255.0F), 0.01);
}

TEST_F(Surfaces, AnSsbumpShadowsItselfFromADynamicLight) {
    made.box(
        {{-256, -256, -16}, {256, 256, 0}},
        scripted_material("self", 1, "$ssbump 1 $ssbumpmathfix 0 $bumpmap " + texture("side", {{120, 10, 10, 255}})));
    made.entity("newLight_Point", {60, 0, 80}, {{"Intensity", "10000"}, {"Range", "9000"}});
    const glm::vec3 bent = (120.0F * bump_basis[0] + 10.0F * bump_basis[1] + 10.0F * bump_basis[2]) / 255.0F;
    EXPECT_NEAR(seen(made.bake(), origin, above).r, std::sqrt(3.0F) * glm::dot(bent, {0.6F, 0, 0.8F}), 0.015);
}

TEST_F(Surfaces, ABumpTurnsAndMirrorsWithItsTexture) {
    // The texel leans along +u, and the sun stands towards +X.
    const Scene& scene = floor_with("$bumpmap " + texture("leaning", {{204, 128, 230, 255}}), "-45");
    const float facing = seen(scene, origin, above).r;
    const auto with_axes = [&](const glm::dvec3& u, const glm::dvec3& v) {
        made.edit([&](Transaction& edit) {
            modify_faces(edit, faces_of(edit.level(), {scene.parts.begin()->first}),
                         [&](Side& side, const Polygon& polygon) {
                             if (center(polygon).z == 0)
                                 std::tie(side.texture.u.direction, side.texture.v.direction) = std::pair(u, v);
                         });
        });
        return seen(made.bake(BakeQuality::draft), origin, above).r;
    };
    EXPECT_GT(facing, 1.5 * grey * std::sqrt(0.5));
    EXPECT_NEAR(with_axes({1, 0, 0}, {0, 1, 0}), facing, 0.01);
    const float away = with_axes({-1, 0, 0}, {0, 1, 0});
    EXPECT_LT(away, 0.5 * grey * std::sqrt(0.5));
    EXPECT_NEAR(with_axes({-1, 0, 0}, {0, -1, 0}), away, 0.01);
}

TEST_F(Surfaces, ADetailTextureMultipliesByTwiceItself) {
    const Scene& scene = floor_with("$detailblendfactor 0.5 $detail " + texture("detail", {{51, 204, 128, 255}}));
    EXPECT_THAT(seen(scene, origin, above), near(grey * (0.5F + glm::vec3(51, 204, 128) / 255.0F), 0.005));
}

TEST_F(Surfaces, SelfIlluminationTakesThePlaceOfTheLightByTheAlpha) {
    const Scene& scene = floor_with(
        "$selfillum 1 $selfillumtint \"[2 1 0]\" $basetexture " + texture("glow", {{188, 188, 188, 102}}), "-30");
    EXPECT_THAT(seen(scene, origin, above), near(grey * glm::mix(glm::vec3(0.5F), {2, 1, 0}, 0.4F), 0.005));
}

TEST_F(Surfaces, AnOcclusionTextureDimsSkyLightUnlessSsaoIsOn) {
    made.box({{-256, -256, -16}, {256, 256, 0}},
             scripted_material("occluded", 1, "$ambientoccltexture " + texture("ao", {{102, 0, 0, 255}})));
    made.entity("light_environment", {0, 0, 64},
                {{"_light", "255 255 255 51"}, {"_ambient", "255 255 255 255"}, {"pitch", "-90"}});
    EXPECT_NEAR(seen(made.bake(), origin, above).r, 0.2 + 0.4, 0.01);
    state.ambience.occlusion.enabled = true;
    EXPECT_NEAR(redraw().r, 1.2, 0.01);
}

TEST_F(Surfaces, AMetalIsAsBrightAsPaintWhereThereIsNoBakedLight) {
    made.box({{-32, -32, -8}, {32, 32, 0}}, scripted_material("paint", 0.5F, ""));
    made.box({{68, -32, -8}, {132, 32, 0}}, scripted_material("bronze", 0.5F, "$pbr 1 $metalness 1"));
    state.view = ViewMode::textured;
    EXPECT_NEAR(seen(unbaked(), {100, 0, 0}, {100, 0, 100}).r, seen(unbaked(), origin, above).r, 0.01);
}

TEST_F(Surfaces, TheAlphaTestCutsAtItsReference) {
    made.box({{-256, -256, -64}, {256, 256, -48}}, grey_material(0));
    const auto pane = [&](const std::string& name, double x, const std::string& reference) {
        made.box({{x - 32, -32, -8}, {x + 32, 32, 0}},
                 scripted_material(name, 1,
                                   "$alphatest 1 $alphatestreference " + reference + " $basetexture " +
                                       texture("half", {{255, 255, 255, 128}})));
    };
    pane("kept", 0, "0.4");
    pane("cut", 100, "0.6");
    state.view = ViewMode::textured;
    EXPECT_GT(seen(unbaked(), origin, above).r, 0.9);
    EXPECT_EQ(seen(unbaked(), {100, 0, 0}, {100, 0, 100}).r, 0);
}

TEST_F(Surfaces, FourLayersBlendEachOverThoseBeforeIt) {
    Scene scene =
        floor_with("$basetexture2 " + texture("red", {{255, 0, 0, 255}}) + " $basetexture3 " +
                   texture("green", {{0, 255, 0, 255}}) + " $basetexture4 " + texture("blue", {{0, 0, 255, 255}}) +
                   " $blendmodulatetexture " + texture("edge", {{51, 102, 0, 255}}));
    Meshes meshes = *scene.parts.begin()->second.meshes;
    for (Mesh& mesh : meshes) {
        for (Vertex& vertex : mesh.vertices) vertex.blend = {0.5F, 0.25F, 0.1F};
    }
    scene.parts.begin()->second.meshes = std::make_shared<const Meshes>(meshes);
    const glm::vec3 two = glm::mix(glm::vec3(grey), {1, 0, 0}, glm::smoothstep(0.2F, 0.6F, 0.5F));
    EXPECT_THAT(seen(scene, origin, above), near(glm::mix(glm::mix(two, {0, 1, 0}, 0.25F), {0, 0, 1}, 0.1F), 0.005));
}

TEST_F(Surfaces, TriplanarMappingGoesByPlaceAndIgnoresTheFacesAxes) {
    const Scene& scene =
        floor_with("$seamless_scale 0.01 $basetexture " + texture("stripes", {{255, 0, 0, 255}, {0, 0, 255, 255}}));
    EXPECT_THAT(seen(scene, {25, 0, 0}, {25, 0, 100}), near(glm::vec3(1, 0, 0), 0.01));
    EXPECT_THAT(seen(scene, {175, 0, 0}, {175, 0, 100}), near(glm::vec3(0, 0, 1), 0.01));
}

TEST_F(Surfaces, AReflectionFollowsMaskTintContrastSaturationAndFresnel) {
    write_file("materials/walls.vmt", "UnlitGeneric { $basetexture " + texture("orange", {{230, 160, 60, 255}}) + " }");
    made.room({{-256, -256, -16}, {256, 256, 256}}, "walls");
    made.box({{-256, -256, -16}, {256, 256, 0}},
             scripted_material("shiny", 0,
                               "$envmap env_cubemap $envmaptint \"[1 0.8 0.6]\" $envmapcontrast 0.5 "
                               "$envmapsaturation 0.7 $fresnelreflection 0.3 $envmapmask " +
                                   texture("mask", {{204, 204, 204, 255}})));
    made.entity("light", {0, 0, 100});
    made.entity("env_cubemap", {0, 0, 128});
    glm::vec3 color = glm::vec3(decoded(230), decoded(160), decoded(60)) * glm::vec3(1, 0.8F, 0.6F) * 0.8F;
    color = glm::mix(color, color * color, 0.5F);
    color = glm::mix(glm::vec3(glm::dot(color, {0.299F, 0.587F, 0.114F})), color, 0.7F);
    EXPECT_THAT(seen(made.bake(BakeQuality::draft), origin, {-192, 0, 56}),
                near(color * (0.3F + 0.7F * std::pow(1 - 0.28F, 5.0F)), 0.005));
}

TEST_F(Surfaces, TheSkyBoxShowsEachPictureOnItsSide) {
    const std::vector<std::pair<std::string, glm::dvec3>> sides{{"rt", {1, 0, 0}}, {"lf", {-1, 0, 0}},
                                                                {"bk", {0, 1, 0}}, {"ft", {0, -1, 0}},
                                                                {"up", {0, 0, 1}}, {"dn", {0, 0, -1}}};
    for (int code = 40; const auto& [side, direction] : sides) texture("skybox/six" + side, {{code += 30, 0, 0, 255}});
    made.edit([](Transaction& edit) { set_key(edit, {ObjectId::world}, "skyname", "six"); });
    for (int code = 40; const auto& [side, direction] : sides)
        EXPECT_NEAR(seen(unbaked(), direction, origin).r, decoded(code += 30), 0.004) << side;
}

TEST_F(Surfaces, PanesBlendFromBackToFrontInLinearLightOrAsDirectX9Did) {
    const auto pane = [&](const std::string& name, double z, const glm::u8vec4& color, const std::string& keys) {
        write_file("materials/" + name + ".vmt",
                   "UnlitGeneric { " + keys + " $basetexture " + texture(name, {color}) + " }");
        made.box({{-64, -64, z - 2}, {64, 64, z}}, name);
    };
    pane("near_pane", 60, {255, 0, 0, 102}, "$translucent 1");
    pane("far_pane", 20, {0, 255, 0, 204}, "$translucent 1");
    pane("glow_pane", 40, {0, 0, 128, 255}, "$additive 1");
    pane("back_pane", 0, {0, 0, 0, 255}, "");
    EXPECT_THAT(seen(unbaked(), origin, above), near(glm::vec3(0.4F, 0.6F * 0.8F, 0.6F * decoded(128)), 0.004));
    state.ambience.film.gamma_blending = true;
    redraw();
    EXPECT_THAT(shown(), near(glm::vec3(0.4F, 0.6F * 0.8F, 0.6F * 128 / 255), 0.006));
}

TEST_F(Surfaces, WaterMirrorsWhatIsAboveItByFresnel) {
    write_file("materials/pond.vmt", "Water { $fogcolor \"[0 0 0]\" $fogend 1 }");
    write_file("materials/lamp.vmt", "UnlitGeneric { $color \"[2 0 0]\" $basetexture " + grey_material(1) + " }");
    made.box({{-256, -256, -64}, {256, 256, 0}}, "pond");
    made.box({{192, -32, 40}, {208, 32, 72}}, "lamp");
    EXPECT_NEAR(seen(unbaked(), origin, {-192, 0, 56}).r, std::pow(2, 2.2) * (0.02 + 0.98 * std::pow(1 - 0.28, 5)),
                0.01);
    EXPECT_LT(seen(unbaked(), {0, 60, 0}, {-192, 0, 56}).r, 0.05);
}

TEST_F(Surfaces, AnSsbumpReflectsAlongItsBentNormal) {
    write_file("materials/beacon.vmt", "UnlitGeneric { $basetexture " + grey_material(1) + " }");
    made.room({{-256, -256, -16}, {256, 256, 256}}, grey_material(0));
    made.box({{-256, -256, -16}, {256, 256, 0}},
             scripted_material("bent", 0,
                               "$envmap env_cubemap $ssbump 1 $bumpmap " + texture("tilt", {{135, 60, 60, 255}})));
    const glm::dvec3 mirrored = glm::reflect(
        glm::vec3(0, 0, -1), glm::normalize(135.0F * bump_basis[0] + 60.0F * (bump_basis[1] + bump_basis[2])));
    made.box(Bounds{mirrored * 200.0, mirrored * 200.0}.grown(24), "beacon");
    made.entity("light", {0, 0, 100});
    made.entity("env_cubemap", {0, 0, 4});
    EXPECT_NEAR(seen(made.bake(BakeQuality::draft), origin, above).r, 1, 0.02);
}

TEST_F(Surfaces, ASecondLayerBringsItsOwnBump) {
    const std::string leaning = texture("leaning", {{204, 128, 230, 255}});
    Scene scene = floor_with("$basetexture2 " + grey_material(0.5F) + " $bumpmap2 " + leaning, "-45");
    EXPECT_NEAR(seen(scene, origin, above).r, grey * std::sqrt(0.5), 0.01);
    Meshes meshes = *scene.parts.begin()->second.meshes;
    for (Mesh& mesh : meshes) {
        for (Vertex& vertex : mesh.vertices) vertex.blend.x = 1;
    }
    scene.parts.begin()->second.meshes = std::make_shared<const Meshes>(meshes);
    const glm::mat3 basis(bump_basis[0], bump_basis[1], bump_basis[2]);
    const glm::vec3 weights =
        glm::pow(glm::max((glm::vec3(204, 128, 230) / 127.5F - 1.0F) * basis, 0.0F), glm::vec3(2));
    const glm::vec3 lights = glm::max(glm::vec3(1, 0, 1) * basis, 0.0F);
    const glm::vec3 all(1);
    EXPECT_NEAR(seen(scene, origin, above).r,
                grey * std::sqrt(0.5) * 3 * glm::dot(weights, lights) / glm::dot(weights, all) / glm::dot(lights, all),
                0.015);
}

}  // namespace

}  // namespace sconce::test
