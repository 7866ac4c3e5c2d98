#include <numbers>

#include "lighting/meter.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

const Bounds ground{{-512, -512, -16}, {512, 512, 0}};

/// The three directional values in the middle of the first face that looks up.
glm::vec3 basis_light(const Scene& scene) {
    for (const Vertex& vertex : scene.parts.begin()->second.meshes->at(0).vertices) {
        if (vertex.normal.z != 1) continue;
        const auto along = [&](int basis) { return scene.lightmaps->sample_plane(basis + 1, vertex.lightmap_uv).r; };
        return {along(0), along(1), along(2)};
    }
    return {};
}

TEST(Baker, TheDefaultLampFollowsTheInverseSquareAndTheCosine) {
    TestLevel made;
    made.box(ground);
    made.entity("light", {0, 0, 100});
    EXPECT_NEAR(made.light_at({0, 0, 0}).r, 200 / 255.0, 0.003);
    EXPECT_NEAR(made.light_at({192, 0, 0}).r, 200 / 255.0 * 1e6 / std::pow(192 * 192 + 100 * 100, 1.5), 0.001);
}

TEST(Baker, OpenGroundGetsTheSkyAndTheSunAndAWallHalfTheSky) {
    TestLevel made;
    made.box(ground, grey_material(0));
    made.entity("light_environment", {0, 0, 64},
                {{"_light", "255 0 0 255"}, {"_ambient", "0 0 255 255"}, {"pitch", "-30"}});
    made.box({{400, -32, 0}, {401, 32, 8}}, grey_material(0));
    EXPECT_THAT(made.light_at({-100, 0, 0}), near(glm::vec3(0.5, 0, 1), 0.003));
    EXPECT_THAT(made.light_at({400, 0, 4}, {-1, 0, 0}), near(glm::vec3(std::sqrt(0.75), 0, 0.5), 0.03));
}

TEST(Baker, AnObliqueSunSplitsOverTheBasisByItsCosines) {
    TestLevel made;
    made.box(ground, grey_material(0.5F, "_normal", {128, 128, 255, 255}));
    made.entity("light_environment", {0, 0, 64},
                {{"_light", "255 255 255 255"}, {"_ambient", "0 0 0 0"}, {"pitch", "-60"}, {"angles", "0 210 0"}});
    // Towards the sun in tangent space, where +v is -Y.
    const glm::vec3 toward(0.5 * std::cos(std::numbers::pi / 6), -0.25, std::sqrt(0.75));
    const glm::vec3 cosines(glm::dot(toward, bump_basis[0]), glm::dot(toward, bump_basis[1]),
                            glm::dot(toward, bump_basis[2]));
    EXPECT_THAT(basis_light(made.bake()), near(cosines * (3 * toward.z / (cosines.x + cosines.y + cosines.z)), 0.01));
}

TEST(Baker, AClosedRoomHoldsAllTheLightOfEndlessBounces) {
    TestLevel made;
    const std::string material = grey_material(0.8F);
    made.room({glm::dvec3(-128), glm::dvec3(128)}, material);
    made.entity("light", {0, 0, 0}, {{"_light", "255 255 255 255"}});
    const LightMeter meter(made.bake());
    double mean = 0;
    for (int i = 0; i < 256; ++i) mean += meter.read({i % 16 * 16 - 120, i / 16 * 16 - 120, -128}, {0, 0, 1})->r / 256;
    const double albedo = made.workspace.project().compiler().material(material)->reflectivity.r;
    EXPECT_NEAR(mean / (4 * std::numbers::pi * 1e4 / (6 * 256 * 256) / (1 - albedo)), 1, 0.01);
}

TEST(Baker, SealedRoomBesideALampStaysBlack) {
    TestLevel made;
    made.room({{-200, -200, 0}, {200, 200, 128}});
    made.box({{3, -200, 0}, {4, 200, 128}});
    made.entity("light", {-20, 0, 20}, {{"_light", "255 255 255 5000"}});
    EXPECT_GT(made.light_at({2.5, 0, 0}).r, 1);
    for (const double y : {-199.5, 0.0, 77.0}) EXPECT_EQ(made.light_at({4.5, y, 0}), glm::vec3(0)) << y;
}

TEST(Baker, ToolTexturesCastShadowsOrNotAsInSource) {
    for (const auto& [material, shades] : {std::pair{"tools/toolsnodraw", true},
                                           {"tools/toolsblocklight", true},
                                           {"tools/toolsclip", false},
                                           {"tools/toolstrigger", false}}) {
        TestLevel made;
        made.box(ground);
        made.box({{-64, -64, 40}, {64, 64, 48}}, material);
        made.entity("light", {0, 0, 100});
        EXPECT_EQ(made.light_at({0, 0, 0}).r < 0.01, shades) << material;
    }
}

TEST(Baker, APropCastsAShadow) {
    TestLevel made;
    made.box(ground, grey_material(0), 4);
    made.entity("light", {-100, 0, 60});
    made.entity("prop_static", {0, 0, 0}, {{"model", "models/urn.obj"}});
    EXPECT_EQ(made.light_at({60, 0, 0}).r, 0);
    EXPECT_GT(made.light_at({60, 60, 0}).r, 0.05);
}

TEST(Baker, APropOfAlmostNoSizeDoesNoHarm) {
    TestLevel made;
    made.box(ground);
    made.entity("light", {0, 0, 100});
    made.entity("prop_static", {0, 0, 50}, {{"model", "models/urn.obj"}, {"uniformscale", "1e-30"}});
    EXPECT_GT(made.light_at({32, 0, 0}).r, 0.5);
}

TEST(Baker, TheResultDoesNotDependOnTheThreadCount) {
    const auto baked = [](int threads) {
        const ThreadLimit limit(threads);
        Project project(reference("lamps.vmf"), {});
        bake_project(project, {.use_cache = false}, {});
        return *project.scene().lightmaps;
    };
    EXPECT_TRUE(baked(1) == baked(4));
}

}  // namespace
}  // namespace sconce::test
