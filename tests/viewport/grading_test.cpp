#include <memory>
#include <vector>

#include "colorgrade/display_views.h"
#include "colorgrade/grader.h"
#include "colorgrade/hue.h"
#include "colorgrade/srgb.h"
#include "tests/support/grades.h"
#include "tests/viewport/rendering.h"

namespace sconce::test {

namespace {

class Grading : public Rendering {
protected:
    void SetUp() override {
        Rendering::SetUp();
        sunlit_floor("sample/mosaic", "-90");
        draw(made.bake());
    }

    static std::vector<glm::vec3> colors_of(const Image& image) {
        std::vector<glm::vec3> colors;
        colors.reserve(image.pixels.size());
        for (const glm::u8vec4& pixel : image.pixels) colors.push_back(glm::vec3(pixel) / 255.0F);
        return colors;
    }
    static WeightedLut whole(const Grade& grade) { return {std::make_shared<const Lut>(bake_grade(grade)), 1}; }
};

TEST_F(Grading, AnEmptyGradeChangesNoPixel) {
    const Image plain = renderer.read_picture();
    state.grades = {whole({})};
    redraw();
    EXPECT_TRUE(renderer.read_picture().pixels == plain.pixels);
}

TEST_F(Grading, ADisplayTableAndAGradeMatchTheirTwinsOnTheProcessor) {
    state.display = std::make_shared<const DisplayLut>(bake_display(display_transform("aces")));
    state.grades = {whole(eight_layers())};
    for (const float exposure : {0.05F, 1.0F, 12.0F}) {
        state.exposure = exposure;
        redraw();
        std::vector<glm::vec3> expected = renderer.read_light().pixels;
        for (glm::vec3& color : expected)
            color = state.grades[0].lut->apply(apply_display(*state.display, exposure * color));
        EXPECT_LT(largest_difference(colors_of(renderer.read_picture()), expected), 0.7) << exposure;
    }
}

TEST_F(Grading, GradingAgainEqualsDrawingAgain) {
    state.switched_off.clear();
    state.render_scale = 0.5F;
    redraw();
    const Image ungraded = renderer.read_ungraded(size.x / 2);
    state.grades = {whole(eight_layers())};
    renderer.regrade(state.grades);
    const Image regraded = renderer.read_picture();
    redraw();
    EXPECT_TRUE(renderer.read_picture().pixels == regraded.pixels);
    EXPECT_TRUE(renderer.read_ungraded(size.x / 2).pixels == ungraded.pixels);
}

TEST_F(Grading, TheAidsWipeAndMarkClipping) {
    const Image plain = renderer.read_picture();
    const Overlay overlay;
    renderer.set_aids({0.5F, true});
    renderer.regrade({whole(one_layer(WheelsLayer{.lift = {0, 1, 0}}))}, &overlay);
    const Image picture = renderer.read_picture();
    EXPECT_EQ(picture.at(size.x / 2 - 1, 9), plain.at(size.x / 2 - 1, 9));
    EXPECT_EQ(picture.at(size.x / 2, 9), glm::u8vec4(255, 0, 0, 255));
}

}  // namespace

}  // namespace sconce::test
