#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include "colorgrade/channel_maths.h"
#include "colorgrade/grader.h"
#include "colorgrade/hue.h"
#include "colorgrade/scopes.h"
#include "colorgrade/srgb.h"
#include "tests/support/grades.h"
#include "tests/support/matchers.h"

namespace sconce::test {

namespace {

glm::vec3 through(Adjustment adjustment, const glm::vec3& color) {
    return apply_grade(one_layer(std::move(adjustment)).layers, color);
}

TEST(Grade, NeutralLayersChangeNoEightBitValue) {
    Grade neutral;
    for (const AdjustmentKind& kind : adjustment_kinds().first(7)) neutral.layers.push_back({"", kind.neutral});
    for (const Grade& grade : {Grade(), neutral}) {
        const Lut lut = bake_grade(grade);
        std::vector<glm::vec3> colors = color_chart();
        for (glm::vec3& color : colors) color = lut.apply(color);
        EXPECT_LT(largest_difference(colors, color_chart()), 0.01);
    }
}

TEST(Grade, GreyStaysGreyBetweenTheEntriesOfATable) {
    const Lut lut = bake_grade(
        {{{"", HueSaturationLayer{70, 0.8F}}, {"", CurvesLayer{{ToneCurve{{{0, 0}, {0.3F, 0.6F}, {1, 1}}}}}}}}, 5);
    for (int grey = 0; grey < 256; ++grey) EXPECT_LT(chroma_of(lut.apply(glm::vec3(grey / 255.0F))), 1e-6) << grey;
}

TEST(Grade, TheBakedTableHoldsWhatTheLayersGive) {
    std::vector<glm::vec3> exact = Lut::identity(33).entries;
    apply_grade(eight_layers().layers, exact);
    EXPECT_LT(largest_difference(bake_grade(eight_layers()).entries, exact), 0.25);
}

TEST(Grade, LayersActInOrderByTheirOpacityUnlessBypassed) {
    Grade grade{{{"", WheelsLayer{.gain = glm::vec3(0.5F)}}, {"", WheelsLayer{.lift = glm::vec3(0.5F)}, 0.5F}}};
    EXPECT_NEAR(apply_grade(grade.layers, glm::vec3(0.8F)).r, 0.55, 1e-5);
    std::swap(grade.layers[0], grade.layers[1]);
    EXPECT_NEAR(apply_grade(grade.layers, glm::vec3(0.8F)).r, 0.425, 1e-5);
    grade.layers[1].bypass = true;
    EXPECT_NEAR(apply_grade(grade.layers, glm::vec3(0.8F)).r, 0.85, 1e-5);
}

TEST(Grade, ANaturalSplineMeetsItsClosedForm) {
    // Through (0, 0), (1/2, 1), (1, 0) it is 3x − 4x³ on the first half.
    EXPECT_NEAR(ToneFunction({{{0, 0}, {0.5F, 1}, {1, 0}}})(0.2F), 0.568, 1e-6);
    const ToneFunction short_line({{{0.2F, 0.1F}, {0.6F, 0.9F}}});
    EXPECT_EQ(short_line(0), 0.1F);
    EXPECT_NEAR(short_line(0.3F), 0.3, 1e-6);
    EXPECT_EQ(short_line(1), 0.9F);
}

TEST(Grade, LevelsRunTheChannelBeforeTheMaster) {
    LevelsLayer levels{{{{.gamma = 2}, {0.2F, 0.6F, 1, 0, 0.5F}}}};
    EXPECT_THAT(through(levels, glm::vec3(0.4F)), near(glm::vec3(0.5, std::sqrt(0.4), std::sqrt(0.4)), 1e-5));
    levels.clamp_input = false;
    EXPECT_NEAR(through(levels, glm::vec3(0.8F)).r, std::sqrt(0.75), 1e-5);
}

TEST(Grade, PickersMakeTheirColourBlackGreyOrWhite) {
    LevelsLayer levels;
    const glm::vec3 dark(0.1F, 0.05F, 0.12F);
    const glm::vec3 middle(0.5F, 0.42F, 0.36F);
    const glm::vec3 bright(0.9F, 0.8F, 0.85F);
    pick_levels(levels, LevelsPoint::black, dark);
    pick_levels(levels, LevelsPoint::white, bright);
    pick_levels(levels, LevelsPoint::grey, middle);
    EXPECT_THAT(through(levels, dark), near(glm::vec3(0), 2e-3));
    EXPECT_THAT(through(levels, bright), near(glm::vec3(1), 2e-3));
    EXPECT_LT(chroma_of(through(levels, middle)), 1e-4);
    EXPECT_LT(chroma_of(through(balance_for(middle), middle)), 1e-3);
}

TEST(Grade, WhiteBalanceNeutralisesIlluminantA) {
    const glm::vec3 tungsten(1.8452F, 0.8262F, 0.2333F);  // x = 0.44757, y = 0.40745 in linear sRGB.
    EXPECT_NEAR(balance_for(linear_to_srgb(0.4F * tungsten)).temperature, 2856, 60);
}

TEST(Grade, ColourBalanceFollowsGimp) {
    BalanceLayer balance{{0.2F, 0, 0}, {0, 0.2F, 0}, {0, 0, -0.2F}, false};
    EXPECT_THAT(through(balance, glm::vec3(0.333F)), near(glm::vec3(0.403, 0.403, 0.333), 1e-5));
    EXPECT_THAT(through(balance, glm::vec3(0.9F)), near(glm::vec3(0.9, 0.9, 0.76), 1e-5));
    balance.preserve_luminosity = true;
    // HSL (60°, 7/17, 0.83) with a lightness of 0.9.
    EXPECT_THAT(through(balance, glm::vec3(0.9F)), near(0.9F + glm::vec3(1, 1, -1) * (0.7F / 17), 1e-5));
}

TEST(Grade, HueTurnsRoundTheCircleAndSaturationKeepsLuma) {
    EXPECT_THAT(through(HueSaturationLayer{120}, {0.8F, 0.3F, 0.1F}), near(glm::vec3(0.1, 0.8, 0.3), 1e-5));
    EXPECT_THAT(through(HueSaturationLayer{-120}, {0.8F, 0.3F, 0.1F}), near(glm::vec3(0.3, 0.1, 0.8), 1e-5));
    EXPECT_THAT(through(HueSaturationLayer{0, -1}, {0, 1, 0}), near(glm::vec3(0.7152F), 1e-5));
}

TEST(Grade, XboxGammaMeetsItsCornersAndComesBack) {
    for (const auto& [k, code] : {std::pair{32, 32}, {64, 64}, {128, 96}, {512, 192}, {1023, 255}})
        EXPECT_NEAR(255 * through(XboxGammaLayer{true}, glm::vec3(linear_to_srgb(k / 1023.0F))).r, code, 0.02) << k;
    std::vector<glm::vec3> colors = color_chart();
    apply_grade(std::array{GradeLayer{"", XboxGammaLayer{true}}, GradeLayer{"", XboxGammaLayer{false}}}, colors);
    EXPECT_LT(largest_difference(colors, color_chart()), 1);
}

TEST(Grade, AQualifierFadesRoundRedAndLeavesGreysAlone) {
    Qualifier reds{.hue = SoftRange{340, 20, 40}};
    for (const auto& [hue, weight] : {std::pair{0.0F, 1.0}, {345, 1}, {40, 0.5}, {320, 0.5}, {60, 0}, {180, 0}})
        EXPECT_NEAR(qualify(reds, pure_hue(hue)), weight, 1e-4) << hue;
    EXPECT_EQ(qualify(reds, glm::vec3(0.5F)), 0);

    Grade grade{{{"", WheelsLayer{.gain = glm::vec3(0)}, 1, false, reds}}};
    EXPECT_THAT(apply_grade(grade.layers, pure_hue(40)), near(pure_hue(40) / 2.0F, 1e-4));
    grade.layers[0].only.invert = true;
    EXPECT_THAT(apply_grade(grade.layers, pure_hue(0)), near(pure_hue(0), 1e-4));

    Qualifier picked{.saturation = SoftRange(), .lightness = SoftRange()};
    pick_qualifier(picked, {0.2F, 0.3F, 0.4F});
    EXPECT_EQ(qualify(picked, {0.4F, 0.3F, 0.2F}), 1);
    EXPECT_EQ(qualify(picked, {0.5F, 0.75F, 1}), 0);
    EXPECT_EQ(qualify(picked, glm::vec3(0.3F)), 0);
}

TEST(Scopes, PutColoursWhereRec709Does) {
    const std::array<glm::u8vec4, 4> pixels{{{255, 0, 0, 255}, {90, 90, 90, 255}, {0, 0, 0, 255}, {90, 90, 90, 255}}};
    EXPECT_EQ(count_channels(pixels)[0][54], 1);
    EXPECT_EQ(count_channels(pixels)[2][0], 2);
    EXPECT_EQ(waveform(pixels, 2, 1).at(0, 0), 1);
    EXPECT_EQ(waveform(pixels, 2, 0).at(128, 255 - 90), 2);
    EXPECT_EQ(vectorscope(pixels).at(128, 128), 3);
    EXPECT_EQ(vectorscope(pixels).at(128 - 29, 0), 1);  // Red has Cb = −0.1146 and Cr = 0.5.
    EXPECT_THAT(chroma_plane(from_chroma_plane({0.2F, -0.1F})), near(glm::vec2(0.2, -0.1), 1e-6));
    EXPECT_EQ(clipping_of(pixels[0]), Clipping::highlights);
    EXPECT_EQ(clipping_of(pixels[1]), Clipping::none);
    EXPECT_EQ(clipping_of(pixels[2]), Clipping::shadows);
}

}  // namespace

}  // namespace sconce::test
