#include <fmt/format.h>

#include <chrono>
#include <clocale>
#include <string>
#include <string_view>
#include <vector>

#include "app/project/resources.h"
#include "colorgrade/grader.h"
#include "colorgrade/srgb.h"
#include "entities/base/text.h"
#include "io/files/read_file.h"
#include "io/grade/grade_file.h"
#include "io/grade/grade_text.h"
#include "io/grade/lut_formats.h"
#include "io/grade/lut_picture.h"
#include "tests/support/files.h"
#include "tests/support/grades.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {

namespace {

constexpr std::string_view swap_rows = "0 0 0\n0 0 1\n0 1 0\n0 1 1\n1 0 0\n1 0 1\n1 1 0\n1.0 1.0 1.0\n";

Grade read(const fs::path& file, std::string_view choice = {}) {
    Warnings warnings;
    return read_grade(file, choice, warnings);
}

glm::vec3 through(const std::string& name, const std::string& text, const glm::vec3& color) {
    return apply_grade(read(write_file(name, text)).layers, color);
}

std::string complaint(const std::string& name, const std::string& text) {
    return error_of([&] { read(write_file(name, text)); });
}

std::string replaced(std::string_view text, char old, std::string_view with) {
    std::string result;
    for (const char letter : text) result += letter == old ? with : std::string_view(&letter, 1);
    return result;
}

/// The same text as other systems and people write it.
std::vector<std::string> spellings(const std::string& text) {
    std::string upper = text;
    std::string utf16 = "\xFF\xFE";
    for (char& letter : upper) letter = static_cast<char>(std::toupper(letter));
    for (const char letter : text) utf16 += {letter, '\0'};
    return {"\xEF\xBB\xBF" + text,    utf16, upper, replaced(text, '\n', "\r"), replaced(text, '\n', "\r\n"),
            replaced(text, ' ', "\t")};
}

std::string big_endian(std::initializer_list<int> words) {
    std::string bytes;
    for (const int word : words) bytes += {static_cast<char>(word >> 8), static_cast<char>(word)};
    return bytes;
}

TEST(GradeText, ReadsBackAsTheSameStack) {
    Grade grade = eight_layers();
    std::get<TableLayer>(grade.layers[1].adjustment).table = nullptr;
    std::get<BalanceLayer>(grade.layers[3].adjustment).preserve_luminosity = false;
    grade.layers[2].bypass = true;
    grade.layers[2].opacity = 1.0F / 3;
    grade.size = 17;
    EXPECT_EQ(parse_grade(format_grade(grade), "a.grade"), grade);
}

TEST(GradeText, ReadsTheSameInAnySpelling) {
    const std::string text = format_grade(
        {{{"", BalanceLayer{{0.25F, 0, 0}}}, {"", CurvesLayer{{ToneCurve{{{0, 0.5F}}, ToneCurve::Spline::hermite}}}}}});
    for (const std::string& spelling : spellings(text))
        EXPECT_EQ(format_grade(read(write_file("a.GRADE", spelling))), text);
}

TEST(GradeText, SaysWhatIsWrongAndWhere) {
    const auto with = [](const std::string& layer) {
        return complaint("a.grade", "{\"version\": 1, \"layers\": [\n{\"type\": \"curves\"},\n" + layer + "\n]}");
    };
    EXPECT_THAT(with(R"({"type": "blur"})"), HasSubstr("a.grade:3: a layer's \"type\" is one of curves,"));
    EXPECT_THAT(with(R"({"type": "wheels", "gian": 1})"), HasSubstr(":3: the key \"gian\""));
    EXPECT_THAT(with(R"({"type": "wheels", "gain": [1, 1, 9]})"), HasSubstr("from 0 to 4, not 9"));
    EXPECT_THAT(with(R"({"type": "curves", "red": {"points": [[1, 0], [0, 1]]}})"), HasSubstr("rising"));
    EXPECT_THAT(with(R"({"type" "curves"})"), HasSubstr(":3: this is not JSON"));
    EXPECT_THAT(with(R"({"type": "lut", "file": "gone.cube"})"), HasSubstr("\"gone.cube\" was not found"));
    EXPECT_THAT(with(R"({"type": "lut", "file": "a.grade"})"), HasSubstr("holds layers"));
    EXPECT_THAT(with(std::string(100000, '[')), HasSubstr("too deeply"));
    EXPECT_THAT(complaint("a.grade", R"({"version": 2})"), HasSubstr("version 1, not 2"));
    EXPECT_THAT(complaint("a.grade", std::string(5 << 20, ' ')), HasSubstr("limit of 4 MB"));
}

TEST(GradeText, EveryPresetLoadsAndDoesSomething) {
    for (const fs::path& file : fs::directory_iterator(resource_folder() / "grades"))
        EXPECT_GT(largest_difference(bake_grade(read(file), 5).entries, Lut::identity(5).entries), 5) << file;
}

TEST(Cube, ReadsTheSameInAnySpelling) {
    const std::string text =
        "# Note\nTITLE \"a b\"\nDOMAIN_MAX 2.0 1.0 1.0\nLUT_3D_SIZE 2 # Small\n\n" + std::string(swap_rows);
    std::vector<std::string> texts = spellings(text);
    texts.push_back(replaced(text, '.', ","));
    for (const std::string& spelling : texts)
        EXPECT_THAT(through("a.cube", spelling, {0.2F, 0.5F, 0.9F}), near(glm::vec3(0.9, 0.5, 0.1), 1e-6)) << spelling;
}

TEST(Cube, AndOtherFilesReadTheSameInADecimalCommaLocale) {
    const std::string folder = scratch().string();
    const fs::path source = write_file(
        "comma.locale", "LC_NUMERIC\ndecimal_point \",\"\nthousands_sep \"\"\ngrouping -1\nEND LC_NUMERIC\n");
    std::ignore =
        std::system(fmt::format("localedef -c -i '{}' '{}/comma' >/dev/null 2>&1", source.string(), folder).c_str());
    setenv("LOCPATH", folder.c_str(), 1);
    const bool has_locale = std::setlocale(LC_NUMERIC, "comma") != nullptr;
    unsetenv("LOCPATH");
    if (!has_locale) GTEST_SKIP() << "localedef could not make a locale";
    const Grade grade = one_layer(WheelsLayer{.gain = glm::vec3(0.5F)});
    EXPECT_EQ(read(write_file("a.grade", format_grade(grade))), grade);
    for (const std::string name : {"a.cube", "a.clf"})
        EXPECT_NEAR(through(name, export_lut(grade, name, {2}), glm::vec3(1)).r, 0.5, 1e-6) << name;
    EXPECT_NEAR(through("a.spimtx", "0.5 0 0 0\n0 1 0 0\n0 0 1 0\n", glm::vec3(1)).r, 0.5, 1e-6);
    std::setlocale(LC_NUMERIC, "C");
}

TEST(Cube, MixesTheDialects) {
    const std::string shaper =
        "TITLE \"x\"\nLUT_1D_SIZE 2\nLUT_3D_SIZE 2\nDOMAIN_MAX 2 2 2\nLUT_3D_INPUT_RANGE 0 4\n0 0 0\n2 2 2\n";
    EXPECT_THAT(through("a.cube", shaper + std::string(swap_rows), {1, 0.4F, 0}), near(glm::vec3(0, 0.1, 0.25), 1e-6));
    const std::string line = "LUT_1D_SIZE 2\n0 0 0\n1 1 1\n";
    EXPECT_THAT(through("a.cube", "LUT_IN_VIDEO_RANGE\n" + line, {0, 1, 0}),
                near(glm::vec3(64, 940, 64) / 1023.0F, 1e-6));
    EXPECT_THAT(through("a.cube", "LUT_OUT_VIDEO_RANGE\n" + line, glm::vec3(64, 940, 502) / 1023.0F),
                near(glm::vec3(0, 1, 0.5), 1e-6));
}

TEST(Cube, SaysWhatIsWrongAndWhere) {
    EXPECT_THAT(complaint("a.cube", "LUT_3D_SIZE 2\n0 0 0\n"), HasSubstr("a.cube:2: the stated size calls for 8 rows"));
    EXPECT_THAT(complaint("a.cube", "LUT_3D_SIZE 2\r0 0 0\r0 nan 0\r"),
                HasSubstr(":3: expected a number, found \"nan\""));
    EXPECT_THAT(complaint("a.cube", "LUT_3D_SIZE 2\n0 0\n"), HasSubstr(":2: expected 3 numbers, found 2"));
    EXPECT_THAT(complaint("a.cube", "LUT_3D_SIZE 100000\n"),
                HasSubstr(":1: the size must be a whole number from 2 to 256"));
    EXPECT_THAT(complaint("a.cube", "LUT_1D_SIZE 2\nDOMAIN_MAX 0 1 1\n0 0 0\n1 1 1"), HasSubstr(":2: the input range"));
    EXPECT_THAT(complaint("a.cube", ""), HasSubstr("needs LUT_3D_SIZE"));
    EXPECT_THAT(complaint("a.doc", "Dear all"), HasSubstr("no grade, table or curve file"));
}

TEST(LutExport, EachFormatReadsBackAsWhatWasWritten) {
    struct Case {
        const char* name;
        LutExport options;
        float steps;
    };
    const Grade dark = one_layer(WheelsLayer{.gain = {0.2F, 0.3F, 0.4F}});
    for (const Grade& grade : {eight_layers(), dark}) {
        for (const auto& [name, options, steps] : std::initializer_list<Case>{{"a.cube", {9}, 0.001F},
                                                                              {"a.clf", {9}, 0.001F},
                                                                              {"a.3dl", {17}, 0.04F},
                                                                              {"a.3dl", {12}, 0.04F},
                                                                              {"a.raw", {32}, 0.501F},
                                                                              {"a.png", {16}, 0.501F},
                                                                              {"a.png", {16, "hald", 16}, 0.003F},
                                                                              {"a.png", {17}, 0.501F},
                                                                              {"a.png", {16, "strip-up"}, 0.501F},
                                                                              {"a.png", {16, "tiles"}, 0.501F},
                                                                              {"a.png", {16, "tiles-up"}, 0.501F}}) {
            const Lut back = bake_grade(read(write_file(name, export_lut(grade, name, options))));
            EXPECT_LE(largest_difference(back.entries, bake_grade(grade, options.size).entries), steps)
                << name << ' ' << options.size << ' ' << options.layout;
        }
    }
}

TEST(LutPicture, ANegativeIsNotTakenForAStripUpsideDown) {
    Lut negative = Lut::identity(16);
    for (glm::vec3& entry : negative.entries) entry = 1.0F - entry;
    for (const char* name : {"strip", "strip-up"}) {
        const LayoutGuess guess = guess_layout(picture_of(negative, LutLayout::named(name, 16)));
        EXPECT_EQ(guess.layouts[0].name(), name);
        EXPECT_EQ(guess.likely, 1U);
    }
}

TEST(LutPicture, SaysWhenItIsAmbiguousOrNoTable) {
    const Grade only_green = one_layer(WheelsLayer{.gain = {0, 1, 0}});
    const fs::path file = write_file("green.png", export_lut(only_green, "a.png", {16, "strip"}));
    Warnings warnings;
    EXPECT_NEAR(apply_grade(read_grade(file, "", warnings).layers, glm::vec3(0.2F)).g, 0.2, 0.01);
    EXPECT_THAT(warnings.take().at(0).cause, HasSubstr("read as \"strip\""));
    EXPECT_NEAR(apply_grade(read(file, "strip-up").layers, glm::vec3(0.2F)).g, 0.8, 0.01);
    EXPECT_THAT(error_of([&] { read(file, "hald"); }), HasSubstr("1 \"strip\", 2 \"strip-up\""));
    EXPECT_THAT(error_of([] { read(resource_folder() / "materials/sample/brick.png"); }), HasSubstr("table"));
}

TEST(LutPicture, AScreenshotCarriesTheGradeThatItWasGiven) {
    Picture shot = with_neutral_strip({300, 200, std::vector(300 * 200, glm::u8vec4(90, 60, 30, 255))});
    Grade grade = eight_layers();
    grade.layers.pop_back();
    grade_picture(grade, shot);
    const Grade back = read(write_file("shot.tga", encode_picture(shot, ".tga")));
    Lut expected = Lut::identity(32);
    for (glm::vec3& entry : expected.entries) entry = glm::round(entry * 255.0F) / 255.0F;
    apply_grade(grade.layers, expected.entries);
    EXPECT_LT(largest_difference(bake_grade(back).entries, expected.entries), 0.55);
}

TEST(Photoshop, LevelsAndCurvesFollowTheirLayouts) {
    const std::string levels =
        big_endian({2, 0, 255, 0, 255, 200, 51, 153, 0, 255, 100, 0, 255, 0, 255, 100, 0, 255, 255, 0, 100});
    EXPECT_THAT(through("a.alv", levels, glm::vec3(0.4F)), near(glm::sqrt(glm::vec3(0.5, 0.4, 0.6)), 1e-5));
    EXPECT_THAT(complaint("a.alv", levels.substr(0, 30)), HasSubstr("cut off"));
    const std::string green_alone = big_endian({1, 4, 2, 255, 0, 0, 255});
    EXPECT_THAT(through("a.acv", green_alone, glm::vec3(0.4F)), near(glm::vec3(0.4, 0.6, 0.4), 1e-5));
    EXPECT_THAT(complaint("a.acv", big_endian({4, 1, 2, 0, 9, 255, 9})), HasSubstr("rising"));
}

TEST(Gimp, OldAndExportedFormsLoad) {
    const std::string plain = "0 255 0 255 1.000000\n";
    EXPECT_THAT(through("levels", "# GIMP Levels File\n0 255 0 255 2,000000\n51 153 0 255 1\n" + plain + plain + plain,
                        glm::vec3(0.4F)),
                near(glm::sqrt(glm::vec3(0.5, 0.4, 0.4)), 1e-5));
    std::string curves = "# GIMP Curves File\n";
    for (int channel = 0; channel < 5; ++channel)
        curves += (channel == 3 ? "0 51 " : "0 0 ") + replaced(std::string(15, '.'), '.', "-1 -1 ") + "255 255\n";
    EXPECT_THAT(through("curves", curves, glm::vec3(0.5F)), near(glm::vec3(0.5, 0.5, 0.6), 1e-5));
    const std::string drawn =
        "# GIMP 'Curves' settings\n(trc linear)\n(channel red)\n(curve (curve-type free) (samples 3 0 0.25 1))\n# end";
    EXPECT_NEAR(through("drawn", drawn, glm::vec3(0.4F)).r, linear_to_srgb(srgb_to_linear(0.4F) / 2), 1e-5);
    EXPECT_THAT(complaint("drawn", drawn.substr(0, 70)), HasSubstr("drawn:"));
}

TEST(GradeStore, AChangedTableReachesTheLevelEvenIfSomethingElseReadsItFirst) {
    const fs::path table = write_file("luts/dim.cube", "LUT_1D_SIZE 2\n0 0 0\n0.5 0.5 0.5\n");
    write_file("looks/dim.grade", format_grade(one_layer(TableLayer{"../luts/dim.cube"})));
    TestLevel made;
    made.entity("color_correction", {0, 0, 0}, {{"filename", "Looks\\Dim.grade"}});
    Project& project = made.workspace.project();
    EXPECT_EQ(project.scene().grades.at(0).lut->entries.back().r, 0.5F);

    write_file("luts/dim.cube", "LUT_1D_SIZE 2\n0 0 0\n0.25 0.25 0.25\n");
    fs::last_write_time(table, fs::last_write_time(table) + std::chrono::seconds(1));
    project.library().lut("looks/dim.grade");
    ASSERT_TRUE(project.library().take_file_changes());
    made.workspace.reload_assets();
    EXPECT_EQ(project.scene().grades.at(0).lut->entries.back().r, 0.25F);
}

TEST(GradeCommand, AppliesAGradeAtThePicturesDepthAndKeepsAlpha) {
    write_file("tables/half.cube", "LUT_1D_SIZE 2\n0 0 0\n0.5 0.5 0.5\n");
    write_file("deep.png", encode_picture({{1, 1, {{1002, 40000, 65534, 777}}}, 16, true}, ".png"));
    ASSERT_EQ(run_sconce("grade bake tables/half.cube -o half.grade").code, 0);
    ASSERT_EQ(run_sconce("grade apply half.grade deep.png -o half.png").code, 0);
    EXPECT_EQ(decode_picture(read_bytes(scratch() / "half.png"), "").pixels.at(0),
              glm::u16vec4(501, 20000, 32767, 777));
}

TEST(GradeCommand, TellsAWrongCallFromBadInput) {
    write_file("empty.grade", format_grade({}));
    EXPECT_EQ(run_sconce("grade bake empty.grade -o a.raw --size 33").code, 2);
    EXPECT_EQ(run_sconce("grade bake empty.grade -o a.png --layout hald --size 33").code, 2);
    EXPECT_EQ(run_sconce("grade").code, 2);
    const Outcome missing = run_sconce("grade bake gone.cube -o a.raw");
    EXPECT_EQ(missing.code, 1);
    EXPECT_THAT(missing.err, HasSubstr("gone.cube: cannot be read"));
}

}  // namespace

}  // namespace sconce::test
