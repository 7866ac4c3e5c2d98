#include "io/files/image_file.h"
#include "io/files/read_file.h"
#include "io/package/package.h"
#include "tests/support/game_files.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

std::vector<std::string_view> kinds_of_problems(TestLevel& made) {
    std::vector<std::string_view> kinds;
    for (const Problem& problem : made.workspace.project().check()) kinds.push_back(problem.kind);
    return kinds;
}

TEST(NoLights, TheLevelShowsItsTexturesAtTheirOwnColoursAndSaysSo) {
    TestLevel made;
    made.room({{-64, -64, 0}, {64, 64, 128}}, grey_material(0.216F));  // 128 in sRGB.
    made.entity("info_player_start", {0, 0, 0});
    EXPECT_THAT(kinds_of_problems(made), ElementsAre("no_lights"));
    made.save("unlit.vmf");

    EXPECT_THAT(run_sconce("export unlit.vmf -o unlit.glb").err, HasSubstr("no lights, so it is lit evenly"));
    const Scene package = decode_package(read_bytes(scratch() / "unlit.glb"), "unlit.glb");
    const AmbientCube cube = package.volume->at({0, 0, 64}).value();
    for (const glm::vec3& light : cube) EXPECT_NEAR(light.g, 1, 0.01);
    for (const std::string level : {"unlit.vmf", "unlit.glb"}) {
        ASSERT_EQ(run_sconce("render " + level + " -o unlit.png --size 32x32 --exposure 1 --without dither,bloom").code,
                  0);
        const Image picture = decode_image(read_bytes(scratch() / "unlit.png"), "unlit.png");
        for (const glm::u8vec4& pixel : picture.pixels) ASSERT_NEAR(pixel.g, 128, 1) << level;
    }
}

TEST(NoLights, TheLastGlowingFaceCountsOnlyWhileItIsThere) {
    TestLevel made;
    made.box({{-64, -64, -16}, {64, 64, 0}});
    const ObjectId panel =
        made.box({{0, 0, 64}, {32, 32, 68}}, scripted_material("last_glow", 0.5F, R"($emitlight "255 255 255 200")"));
    EXPECT_THAT(kinds_of_problems(made), IsEmpty());
    made.edit([&](Transaction& edit) { edit.erase(panel); });
    EXPECT_THAT(kinds_of_problems(made), ElementsAre("no_lights"));
    EXPECT_EQ(made.light_at({0, 0, 0}), glm::vec3(1));
}

TEST(Check, SaysWhenTheLightsReachAlmostNothing) {
    TestLevel made;
    made.room({{-64, -64, 0}, {64, 64, 128}});
    made.entity("light_environment", {0, 0, 64});
    made.save("shut.vmf");
    EXPECT_THAT(run_sconce("check shut.vmf --json").out, HasSubstr("too_dark"));
    EXPECT_THAT(run_sconce("bake shut.vmf --quality draft").err, HasSubstr("almost black"));

    made.entity("light", {0, 0, 64}, {{"spawnflags", "1"}, {"targetname", "starts_dark"}});
    made.bake(BakeQuality::draft);
    EXPECT_THAT(kinds_of_problems(made), IsEmpty());
}

TEST(Check, TakesSkyLightAloneForLight) {
    TestLevel made;
    made.box({{-64, -64, -16}, {64, 64, 0}});
    made.entity("light_environment", {0, 0, 64}, {{"_light", "0 0 0 0"}, {"_ambient", "255 255 255 100"}});
    made.save("overcast.vmf");
    EXPECT_EQ(run_sconce("check overcast.vmf").out, "No problems found.\n");
}

TEST(Check, NamesASecondSunAMissingSkyAndACookieThatCannotBeRead) {
    TestLevel made;
    made.entity("light_environment", {0, 0, 64});
    made.entity("light_environment", {0, 0, 96});
    write_file("materials/torn_cookie.png", "no picture");
    made.entity("newLight_Spot", {0, 0, 32}, {{"bTexLight", "1"}, {"texName", "torn_cookie"}});
    made.entity("newLight_Spot", {0, 0, 32}, {{"bTexLight", "1"}, {"texName", "lost_cookie"}});
    made.entity("newLight_Spot", {0, 0, 32}, {{"bTexLight", "0"}, {"texName", "unused_cookie"}});
    made.edit([](Transaction& edit) { set_key(edit, {ObjectId::world}, "skyname", "patchy"); });
    EXPECT_THAT(kinds_of_problems(made), ElementsAre("extra_sun", "missing_cookie", "missing_cookie", "missing_sky"));

    for (const std::string side : {"rt", "lf", "bk", "ft", "dn"})
        write_file("materials/skybox/patchy" + side + ".vtf", plain_vtf(1, 2, 3));
    made.workspace.reload_assets();
    EXPECT_THAT(made.workspace.project().check().back().message, HasSubstr("lacks skybox/patchyup"));
    write_file("materials/skybox/patchyup.vtf", plain_vtf(1, 2, 3));
    made.workspace.reload_assets();
    EXPECT_EQ(kinds_of_problems(made).back(), "missing_cookie");
}

}  // namespace
}  // namespace sconce::test
