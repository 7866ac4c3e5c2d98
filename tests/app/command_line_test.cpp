#include <nlohmann/json.hpp>

#include <fstream>

#include "app/project/resources.h"
#include "io/files/exr_file.h"
#include "io/files/image_file.h"
#include "io/files/read_file.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

using nlohmann::json;
using testing::ContainsRegex;

const std::string cornell = reference("cornell.vmf");

void expect_package_draws_as_level(const std::string& level, const std::string& view) {
    ASSERT_EQ(run_sconce("export " + level + " --quality draft -o a.glb").code, 0);
    ASSERT_EQ(run_sconce("render " + level + " --quality draft --size 320x180 -o level.png " + view).code, 0);
    ASSERT_EQ(run_sconce("render a.glb --size 320x180 -o package.png " + view).code, 0);
    const Image from_level = decode_image(read_bytes(scratch() / "level.png"), "");
    const Image from_package = decode_image(read_bytes(scratch() / "package.png"), "");
    for (std::size_t i = 0; i < from_level.pixels.size(); ++i)
        ASSERT_THAT(from_package.pixels.at(i), near(from_level.pixels[i], 1)) << i;
    EXPECT_NE(from_level.at(160, 20), from_level.at(100, 170));
}

TEST(CommandLine, InfoAgreesWithTheCorpusCounts) {
    SKIP_WITHOUT_CORPUS();
    std::ifstream table(corpus("counts.tsv"));
    table.ignore(1000, '\n');
    int rows = 0;
    for (std::string file; table >> file; ++rows) {
        const json counts = json::parse(run_sconce("info --json '" + corpus(file).string() + "'").out);
        for (const char* key : {"brushes", "faces", "displacements", "patches", "entities", "lights"}) {
            int expected = 0;
            table >> expected;
            EXPECT_EQ(counts.at(key), expected) << file << ' ' << key;
        }
    }
    EXPECT_GT(rows, 0);
}

TEST(CommandLine, ABadLevelGivesExitOneWithFileAndLine) {
    write_file("empty.vmf", "");
    write_file("empty.map", "");
    write_file("cut.vmf", read_bytes(cornell).substr(0, 1500));
    for (const std::string call :
         {"", "info ", "check ", "bake ", "convert -o x.vmf ", "render -o x.png ", "export -o x.glb "}) {
        for (const auto& [file, message] : {std::pair{"gone.vmf", "^gone.vmf:"},
                                            {"empty.vmf", "^empty.vmf:1: "},
                                            {"empty.map", "^empty.map:1: "},
                                            {"cut.vmf", "^cut.vmf:[0-9][0-9]+: "}}) {
            const Outcome outcome = run_sconce(call + file);
            EXPECT_EQ(outcome.code, 1) << call << file;
            EXPECT_THAT(outcome.err, ContainsRegex(message)) << call;
        }
    }
    EXPECT_FALSE(fs::exists(scratch() / "x.vmf"));
}

TEST(CommandLine, AWrongCallGivesExitTwo) {
    for (const std::string& call :
         {std::string("inf"), "info " + cornell + " --fast", "render " + cornell, "render " + cornell + " -o a.gif",
          "render " + cornell + " -o a.png --size 0x5", "render " + cornell + " -o a.png --camera '1 2'",
          "bake " + cornell + " --quality best"}) {
        EXPECT_EQ(run_sconce(call).code, 2) << call;
    }
}

TEST(CommandLine, WithoutOpenGlOrADisplayItSaysSoPlainly) {
    const Outcome old_driver =
        run_sconce("render " + cornell + " -o a.png", "LIBGL_ALWAYS_SOFTWARE=1 MESA_GL_VERSION_OVERRIDE=3.3");
    EXPECT_EQ(old_driver.code, 1);
    EXPECT_THAT(old_driver.err, HasSubstr("needs OpenGL 4.5"));
    const Outcome no_display = run_sconce(cornell, "DISPLAY= WAYLAND_DISPLAY= QT_QPA_PLATFORM=");
    EXPECT_EQ(no_display.code, 1);
    EXPECT_THAT(no_display.err, HasSubstr("needs a display"));
}

TEST(CommandLine, TheCacheRepeatsABakeAndSurvivesDamage) {
    const std::string meter = "meter " + cornell + " --points " + reference("cornell.points").string();
    const std::string fresh = run_sconce(meter + " --no-cache").out;
    fs::remove_all(scratch() / "sconce");
    EXPECT_THAT(run_sconce("bake " + cornell).out, HasSubstr("bounce rays"));
    EXPECT_THAT(run_sconce("bake " + cornell).out, HasSubstr("from the cache"));
    EXPECT_EQ(run_sconce(meter).out, fresh);
    for (const fs::path& file : fs::directory_iterator(scratch() / "sconce")) fs::resize_file(file, 1000);
    EXPECT_EQ(run_sconce(meter).out, fresh);
    EXPECT_THAT(run_sconce("bake --quality draft " + cornell).out, HasSubstr("bounce rays"));
}

TEST(CommandLine, TheMeterNamesBadPoints) {
    write_file("far.points", "# a comment\n9000 0 0 0 0 1\n");
    const Outcome far = run_sconce("meter " + cornell + " --points far.points");
    EXPECT_EQ(far.out, "0 0 0\n");
    EXPECT_THAT(far.err, HasSubstr("far.points:2: warning"));
    write_file("short.points", "\n\n1 2 3\n");
    EXPECT_THAT(run_sconce("meter " + cornell + " --points short.points").err, HasSubstr("short.points:3: "));
}

TEST(CommandLine, CheckFailsOnlyForErrors) {
    EXPECT_EQ(json::parse(run_sconce("check --json " + sample_level().string()).out).at("problems"), json::array());
    TestLevel made;
    const ObjectId id = made.box({{0, 0, 0}, {8, 8, 8}}, "gone");
    EXPECT_EQ(run_sconce("check " + made.save("check.vmf").string()).code, 0);
    made.edit([&](Transaction& edit) { edit.modify<Solid>(id, [](Solid& solid) { solid.sides.pop_back(); }); });
    made.save("check.vmf");
    const Outcome outcome = run_sconce("check check.vmf");
    EXPECT_EQ(outcome.code, 1);
    EXPECT_THAT(outcome.out, ContainsRegex("^check.vmf:[0-9]+: error: solid 2 is not closed"));
}

TEST(CommandLine, RenderPrintsItsStatsAndWritesExr) {
    const json stats =
        json::parse(run_sconce("render " + cornell + " -o a.exr --size 64x64 --frames 2 --exposure 1.5 --stats").out);
    EXPECT_EQ(stats.at("exposure"), 1.5);
    EXPECT_GT(stats.at("draw_calls"), 2);
    EXPECT_TRUE(stats.at("passes").contains("geometry"));
    EXPECT_THAT(read_bytes(scratch() / "a.exr"), testing::StartsWith("\x76\x2f\x31\x01"));
}

TEST(CommandLine, ThePackageOfAQuakeLevelDrawsAsItsLevel) {
    SKIP_WITHOUT_CORPUS();
    expect_package_draws_as_level(corpus("map/librequake/lqdm6.map"), "--time 3");
}

TEST(CommandLine, TheEntityReferenceIsWhatTheFgdGives) {
    EXPECT_TRUE(run_sconce("classes").out == read_text(reference("../../docs/entities.md")))
        << "Run: sconce classes >docs/entities.md";
}

TEST(CommandLine, SideFilesHoldTheLightmapAndTheGrades) {
    TestLevel made;
    made.room({{-64, -64, 0}, {64, 64, 128}});
    made.entity("light", {0, 0, 64});
    made.entity("color_correction", {}, {{"filename", "grades/candlelight.cube"}});
    EXPECT_EQ(run_sconce("export " + made.save("side.vmf").string() + " -o side.glb --side-files").out,
              "side.lightmap.exr\nside.grade0.cube\n");
    const Lightmaps& maps = *made.bake().lightmaps;
    const LinearImage light = decode_exr(read_bytes(scratch() / "side.lightmap.exr"), "");
    const glm::vec2 uv = (glm::vec2(3, 5) + 0.5F) / glm::vec2(maps.width, maps.height);
    EXPECT_GT(light.at(3, 5).r, 0);
    EXPECT_THAT(light.at(3, 5), near(glm::vec3(maps.sample_flat(uv)), 1e-4));
}

}  // namespace
}  // namespace sconce::test
