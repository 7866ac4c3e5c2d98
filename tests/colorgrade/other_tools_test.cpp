#include <OpenColorIO/OpenColorIO.h>
#include <fmt/format.h>

#include <cstdlib>
#include <sstream>
#include <string>
#include <vector>

#include "colorgrade/grader.h"
#include "io/files/read_file.h"
#include "io/grade/grade_file.h"
#include "io/grade/picture.h"
#include "tests/support/files.h"
#include "tests/support/grades.h"
#include "tests/support/matchers.h"

namespace sconce::test {

namespace {

namespace ocio = OCIO_NAMESPACE;
using Colors = std::vector<glm::vec3>;

#define SKIP_WITHOUT_FFMPEG() \
    if (std::system("ffmpeg -version >/dev/null 2>&1") != 0) GTEST_SKIP() << "FFmpeg is not installed"

Colors by_sconce(const fs::path& file) {
    Warnings warnings;
    Colors colors = color_chart();
    apply_grade(read_grade(file, "", warnings).layers, colors);
    return colors;
}

Colors by_ocio(const fs::path& file) {
    ocio::ClearAllCaches();
    const auto transform = ocio::FileTransform::Create();
    transform->setSrc(file.c_str());
    transform->setInterpolation(ocio::INTERP_BEST);
    const auto processor = ocio::Config::CreateRaw()->getProcessor(transform)->getDefaultCPUProcessor();
    Colors colors = color_chart();
    for (glm::vec3& color : colors) processor->applyRGB(&color.r);
    return colors;
}

/// `filters` gets the chart as its first input, and `table` as its second.
Colors by_ffmpeg(const std::string& filters, const std::string& table = {}) {
    Colors colors = color_chart();
    Picture chart{{static_cast<int>(colors.size() / 16), 16}, 16};
    for (const glm::vec3& color : colors) chart.pixels.push_back(chart.pixel_of(color));
    write_file("chart.png", encode_picture(chart, ".png"));
    EXPECT_EQ(std::system(fmt::format("cd '{}' && ffmpeg -nostdin -v error -y -i chart.png {} -filter_complex \"{}\" "
                                      "-frames:v 1 -pix_fmt rgb48be out.png",
                                      scratch().string(), table, filters)
                              .c_str()),
              0);
    chart = decode_picture(read_bytes(scratch() / "out.png"), "out.png");
    for (std::size_t i = 0; i < colors.size(); ++i) colors[i] = glm::vec3(chart.pixels.at(i)) / 65535.0F;
    return colors;
}

void expect_agreement(const fs::path& file, const Colors& theirs) {
    const float difference = largest_difference(by_sconce(file), theirs);
    fmt::print("{}: {:.3f}\n", file.filename().string(), difference);
    EXPECT_LE(difference, 2) << file;
}

TEST(OtherTools, EveryColourFileOfTheCorpusLoads) {
    SKIP_WITHOUT_CORPUS();
    for (const fs::path& file : fs::recursive_directory_iterator(corpus("colour"))) {
        if (fs::is_directory(file)) continue;
        Warnings warnings;
        const GradeFile read = read_grade_file(file, warnings);
        EXPECT_EQ(read.likely, file.extension() == ".settings" ? read.readings.size() : 1) << file;
        EXPECT_TRUE(warnings.take().empty()) << file;
        if (file.extension() == ".png") {
            EXPECT_THAT(file.stem().string(), testing::StartsWith(read.readings[0].name));
        }
    }
}

TEST(OtherTools, OpenColorIoAgreesOnTheCorpus) {
    SKIP_WITHOUT_CORPUS();
    for (const char* folder : {"colour/cube", "colour/other_luts"}) {
        for (const fs::path& file : fs::directory_iterator(corpus(folder))) expect_agreement(file, by_ocio(file));
    }
}

TEST(OtherTools, OpenColorIoReadsWhatIsExported) {
    Colors expected = color_chart();
    ColorTable::of(bake_grade(eight_layers(), 17)).apply(expected);
    for (const std::string name : {"out.cube", "out.3dl", "out.clf"})
        EXPECT_LT(largest_difference(by_ocio(write_file(name, export_lut(eight_layers(), name, {17}))), expected), 0.1)
            << name;
}

TEST(OtherTools, FfmpegAgreesOnTheCorpus) {
    SKIP_WITHOUT_CORPUS();
    SKIP_WITHOUT_FFMPEG();
    const std::string lookup = "format=rgb48[table];[0][table]haldclut";
    for (const fs::path& file : fs::recursive_directory_iterator(corpus("colour"))) {
        const std::string name = file.filename();
        const std::string input = fmt::format("-i '{}'", file.string());
        if (name.ends_with(".acv")) expect_agreement(file, by_ffmpeg("curves=psfile=" + file.string()));
        if (name.starts_with("hald")) expect_agreement(file, by_ffmpeg("[1]" + lookup, input));
        // FFmpeg stacks the slices in a column, whose pixels are in the order of a Hald image.
        if (name.starts_with("tiles") || name.starts_with("strip")) {
            const std::string slices = name.starts_with("tiles") ? "8x8" : "64x1";
            const std::string column =
                fmt::format("ffmpeg -nostdin -v error -y {} -vf untile={} -f rawvideo -pix_fmt rgb24 '{}/column.rgb'",
                            input, slices, scratch().string());
            ASSERT_EQ(std::system(column.c_str()), 0);
            expect_agreement(file, by_ffmpeg("[1]" + lookup, "-f rawvideo -pix_fmt rgb24 -s 512x512 -i column.rgb"));
        }
    }
}

TEST(OtherTools, FfmpegReadsAnExportedHaldImage) {
    SKIP_WITHOUT_FFMPEG();
    const fs::path file = write_file("hald.png", export_lut(eight_layers(), "hald.png", {36, "hald", 16}));
    expect_agreement(file, by_ffmpeg("haldclut", "-i hald.png"));
}

TEST(OtherTools, GimpsOwnSamplesLieOnTheCurvesOfItsPoints) {
    SKIP_WITHOUT_CORPUS();
    const fs::path file = corpus("colour/curves/GimpCurvesConfig.settings");
    Warnings warnings;
    const GradeFile presets = read_grade_file(file, warnings);
    std::istringstream words(read_text(file));
    std::size_t curves = 0;
    for (std::string word; words >> word;) {
        if (word != "(samples" || curves++ % 5 == 4) continue;
        const auto& layer = std::get<CurvesLayer>(presets.readings.at(curves / 5).grade.layers.at(0).adjustment);
        const ToneCurve& curve = layer.channels.at((curves - 1) % 5);
        ASSERT_EQ(curve.spline, ToneCurve::Spline::hermite);
        float sample = 0;
        words >> sample;
        for (int i = 0; i < 256 && words >> sample; ++i)
            ASSERT_NEAR(ToneFunction(curve)(i / 255.0F), sample, 2.0 / 255) << curves << ' ' << i;
    }
    EXPECT_EQ(curves, 25U);
}

}  // namespace

}  // namespace sconce::test
