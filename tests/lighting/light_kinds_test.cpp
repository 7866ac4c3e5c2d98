#include <numbers>

#include "entities/edit/faces.h"
#include "io/files/image_file.h"
#include "lighting/meter.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

constexpr double pi = std::numbers::pi;
const Bounds ground{{-512, -512, -16}, {512, 512, 0}};

TEST(Glow, AFurnaceRoomIsEvenlyAsBrightAsTheSeriesSays) {
    TestLevel made;
    const std::string material = scripted_material("furnace", 0.5F, R"($emitlight "255 255 255 0.0005")");
    made.room({glm::dvec3(-128), glm::dvec3(128)}, material);
    // One repeat of the one-texel image covers 1/16 of a square unit.
    const double albedo = made.workspace.project().compiler().material(material)->reflectivity.r;
    const double expected = pi * 0.0005 / 255 * 1e4 * 16 / (1 - albedo);
    for (const glm::dvec3 point : {glm::dvec3(0, 0, -128), {100, -37, -128}, {127, 127, -128}})
        EXPECT_NEAR(made.light_at(point).r / expected, 1, 0.01);
}

TEST(Glow, ASmallPanelFromARadFileActsAsALampWithACosine) {
    write_file("lights.rad", "// panels\nhdr: DEV/grid_red 255 255 255 25500\nldr: dev/grid_red 0 0 0 1\n");
    TestLevel made;
    made.box(ground, grey_material(0));
    const ObjectId panel = made.box({{-4, -4, 200}, {4, 4, 201}}, "tools/toolsnodraw");
    made.edit([&](Transaction& edit) {
        modify_faces(edit, faces_of(edit.level(), {panel}), [](Side& side, const Polygon& face) {
            side.material = area_vector(face).z < 0 ? "dev/grid_red" : side.material;
        });
    });
    const double head_on = 100 * 1e4 * 64 / (128 * 128) / (200 * 200);
    EXPECT_NEAR(made.light_at({0, 0, 0}).g / head_on, 1, 0.01);
    EXPECT_NEAR(made.light_at({208, 0, 0}).g / head_on, std::pow(200.0 * 200 / (200 * 200 + 208 * 208), 2), 0.003);
    fs::remove(scratch() / "lights.rad");
}

TEST(SoftShadows, ARoundLampBehindAnEdgeGivesTheShareOfItsDisk) {
    TestLevel made;
    made.box(ground, grey_material(0), 4);
    made.box({{-512, -512, 200}, {0, 512, 200.25}}, "tools/toolsblocklight");
    made.entity("light", {0, 0, 400}, {{"_radius", "40"}, {"_light", "255 255 255 4080"}});
    // Half a radius off the middle, a chord cuts 19.6% from a disk.
    for (const auto& [x, share] : {std::pair{-48, 0.0}, {-20, 0.196}, {0, 0.5}, {20, 0.804}, {48, 0.98}})
        EXPECT_NEAR(made.light_at({x, 0, 0}).r, share, 0.04) << x;
}

TEST(Cutouts, LightPassesTheHolesOfAnAlphaTestedBrush) {
    write_file("materials/grate.png", encode_png({2, 1, {{0, 0, 0, 255}, {0, 0, 0, 0}}}));
    write_file("materials/grate.vmt", "LightmappedGeneric { $alphatest 1 }");
    TestLevel made;
    made.box(ground, grey_material(0));
    const ObjectId grate = made.box({{-512, -512, 100}, {512, 512, 101}}, "grate");
    made.edit([&](Transaction& edit) {
        modify_faces(edit, faces_of(edit.level(), {grate}),
                     [](Side& side, const Polygon&) { side.texture.u.scale = 128; });
    });
    made.entity("light_environment", {0, 0, 300},
                {{"_light", "255 255 255 255"}, {"_ambient", "0 0 0 0"}, {"pitch", "-90"}});
    EXPECT_EQ(made.light_at({64, 0, 0}).r, 0);
    EXPECT_NEAR(made.light_at({192, 0, 0}).r, 1, 0.01);
}

TEST(SmoothingGroups, AColumnIsLitAsARoundOneWithNoSeam) {
    TestLevel made;
    made.edit([&](Transaction& edit) {
        const ObjectIds column =
            add_primitive(edit, {Primitive::Kind::cylinder, 12}, {{-128, -128, 0}, {128, 128, 256}}, grey_material(0));
        modify_faces(edit, faces_of(edit.level(), column),
                     [](Side& side, const Polygon& face) { side.smoothing_groups = area_vector(face).z == 0 ? 1 : 0; });
    });
    made.entity("light_environment", {0, 0, 300},
                {{"_light", "255 255 255 255"},
                 {"_ambient", "0 0 0 0"},
                 {"pitch", "0"},
                 {"angles", "0 180 0"},
                 {"SunSpreadAngle", "0"}});
    // The edge at 60°, from the facets on either side of it.
    for (const double facet : {45.0, 75.0}) {
        EXPECT_NEAR(made.light_at({64, 111, 128}, {std::cos(glm::radians(facet)), std::sin(glm::radians(facet)), 0}).r,
                    0.5, 0.02)
            << facet;
    }
}

TEST(SmoothingGroups, ASlimColumnHasNoStepWhereItsLightEnds) {
    for (const int yaw : {0, 7, 14, 21}) {
        TestLevel made;
        ObjectIds column;
        made.edit([&](Transaction& edit) {
            column =
                add_primitive(edit, {Primitive::Kind::cylinder, 12}, {{-20, -28, 0}, {44, 36, 128}}, grey_material(0));
        });
        made.entity("light_environment", {0, 0, 300},
                    {{"_light", "255 255 255 255"},
                     {"_ambient", "0 0 0 0"},
                     {"pitch", "0"},
                     {"angles", "0 " + std::to_string(yaw) + " 0"},
                     {"SunSpreadAngle", "0"}});
        const glm::dvec3 to_sun(-std::cos(glm::radians(1.0 * yaw)), -std::sin(glm::radians(1.0 * yaw)), 0);
        const Polyhedron body = made.solid(*column.begin()).polyhedron();
        for (const Plane& facet : body.planes) {
            for (glm::dvec3 edge : body.corners()) {
                if (facet.normal.z != 0 || edge.z != 0 || std::abs(glm::dot(facet.normal, edge) - facet.offset) > 0.01)
                    continue;
                edge.z = 64;
                const double round = std::max(glm::dot(glm::normalize(edge - glm::dvec3(12, 4, 64)), to_sun), 0.0);
                EXPECT_NEAR(made.light_at(edge, facet.normal).r, round, 0.045)
                    << yaw << ": " << edge.x << " " << edge.y;
            }
        }
    }
}

TEST(BuriedLuxels, LeaveNoDarkFringeRoundTerrain) {
    TestLevel made;
    made.box(ground, grey_material(0));
    const ObjectId mound = made.box({{-100, -100, -8}, {100, 100, 1}}, grey_material(0));
    made.edit([&](Transaction& edit) {
        for (const FaceId& face : faces_of(edit.level(), {mound})) {
            if (made.solid(mound).polyhedron().planes[face.side].normal.z == 1) create_displacements(edit, {face}, 2);
        }
    });
    made.entity("light_environment", {0, 0, 300},
                {{"_light", "255 255 255 255"}, {"_ambient", "0 0 0 0"}, {"pitch", "-90"}, {"SunSpreadAngle", "0"}});
    EXPECT_GT(made.light_at({104, 0, 0}).r, 0.95);
}

TEST(Layers, AreEarnedByAStyleAWireOrAFlagAndNotByAName) {
    TestLevel made;
    made.box(ground);
    for (const KeyValue& key : {KeyValue{"targetname", "plain"},
                                {"targetname", "wired"},
                                {"style", "4"},
                                {"spawnflags", "1"},
                                {"_switchable", "1"}})
        made.entity("light", {0, 0, 64}, {key});
    const ObjectId relay = made.entity("logic_relay", {0, 0, 0});
    made.edit([&](Transaction& edit) {
        edit.modify<Entity>(relay, [](Entity& entity) { entity.connections = {{"OnTrigger", "WIR*", "Toggle"}}; });
    });
    EXPECT_EQ(made.bake().lightmaps->layers.size(), 4U);
}

TEST(Layers, HoldTheBounceTooAndOnlyWhereItShows) {
    const auto two_rooms = [](TestLevel& made, const char* flags) {
        made.room({{-256, -256, 0}, {256, 256, 192}}, "dev/grid_light");
        made.room({{1024, -1024, 0}, {3072, 1024, 192}});
        made.box({{0, -64, 0}, {16, 64, 192}});
        made.entity("light", {2048, 0, 100});
        made.entity("light", {-100, 0, 100}, {{"targetname", "lamp"}, {"spawnflags", flags}});
        return made.bake();
    };
    TestLevel steady;
    TestLevel dark;
    two_rooms(steady, "0");
    const Scene scene = two_rooms(dark, "1");
    EXPECT_EQ(dark.light_at({60, 0, 0}).r, 0);
    EXPECT_NEAR(LightMeter(scene).read({60, 0, 0}, {0, 0, 1}, 0, {{"lamp", {true}}})->r / steady.light_at({60, 0, 0}).r,
                1, 0.02);
    EXPECT_LT(scene.lightmaps->layers.at(0).tiles.size() * LightLayer::tile_texels, scene.lightmaps->texel_count() / 3);
}

TEST(IrradianceVolume, UnderAHalfBrightSkyTheTopGetsAllAndTheSidesHalf) {
    TestLevel made;
    made.box({{-8000, -8000, -16}, {8000, 8000, 0}}, grey_material(0), 256);
    made.box({{0, 0, 0}, {1, 1, 1}}, grey_material(0));
    made.entity("light_environment", {0, 0, 300}, {{"_light", "0 0 0 0"}, {"_ambient", "255 255 255 255"}});
    const AmbientCube cube = made.bake().volume->at({20, 20, 60}).value();
    for (int face = 0; face < 6; ++face) EXPECT_NEAR(cube[face].r, face < 4 ? 0.5 : face == 4 ? 1 : 0, 0.03) << face;
}

TEST(IrradianceVolume, LightsNothingThroughAThinSlantedWall) {
    TestLevel made;
    made.room({{-256, -256, 0}, {256, 256, 192}}, "dev/grid_light");
    const ObjectId wall = made.box({{-1, -400, -8}, {1, 400, 200}}, "dev/grid_light");
    made.edit([&](Transaction& edit) { transform_objects(edit, {wall}, glm::dmat4(rotation_about(2, 25)), {}); });
    made.entity("light", {-150, 0, 100});
    const IrradianceVolume& volume = *made.bake().volume;
    for (int i = 0; i < 200; ++i) {
        const auto beside = [&](double x) {
            return volume.at(rotation_about(2, 25) * glm::dvec3(x, i * 2 - 200, 20 + i * 37 % 150));
        };
        EXPECT_EQ(beside(9).value().at(0).r + beside(9).value().at(1).r, 0) << i;
        EXPECT_GT(beside(-9).value().at(1).r, 0.05) << i;
    }
}

TEST(Probes, AFaceTakesTheNearestInFrontUnlessOneListsIt) {
    const auto probe_of_the_top = [](bool listed) {
        TestLevel made;
        const ObjectId slab =
            made.box({{-64, -64, -16}, {64, 64, 0}}, scripted_material("shiny", 0.5F, "$envmap env_cubemap"));
        made.entity("env_cubemap", {0, 0, -20});
        made.entity("env_cubemap", {0, 0, 100});
        made.entity("env_cubemap", {900, 0, 100},
                    {{"sides", listed ? side_list(made.level(), faces_of(made.level(), {slab})) : ""}});
        const std::vector<Vertex>& vertices = made.bake().parts.at(slab).meshes->at(0).vertices;
        return std::ranges::find(vertices, glm::vec3(0, 0, 1), &Vertex::normal)->probe;
    };
    EXPECT_EQ(probe_of_the_top(false), 1);
    EXPECT_EQ(probe_of_the_top(true), 2);
}

}  // namespace
}  // namespace sconce::test
