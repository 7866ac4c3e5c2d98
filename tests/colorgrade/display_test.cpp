#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <random>
#include <string>
#include <vector>

#include "colorgrade/display_views.h"
#include "colorgrade/hue.h"
#include "colorgrade/srgb.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {

namespace {

/// While it lives, $OCIO names a config with one view: twice the light, with a gamma of 2.
class OwnConfig {
public:
    OwnConfig() {
        const fs::path file = write_file("own.ocio", R"(ocio_profile_version: 2
roles: {default: light, scene_linear: light}
displays:
  Wall:
    - !<View> {name: Bright, colorspace: bright}
colorspaces:
  - !<ColorSpace> {name: light}
  - !<ColorSpace>
    name: bright
    from_scene_reference: !<CDLTransform> {slope: [2, 2, 2], power: [0.5, 0.5, 0.5], style: noClamp}
)");
        setenv("OCIO", file.c_str(), 1);
    }
    ~OwnConfig() { unsetenv("OCIO"); }
};

TEST(Display, AcesShowsMiddleGreyAtItsPublishedLevel) {
    // 4.8 of 48 nits in the cinema, then the video transform's black point and its gamma for a dim room.
    const float shown = linear_to_srgb(std::pow((4.8F - 0.02F) / (48 - 0.02F), 0.9811F));
    EXPECT_THAT(apply_display(bake_display(display_transform("ACES")), glm::vec3(0.18F)),
                near(glm::vec3(shown), 1.0 / 255));
}

TEST(Display, TheBakedTableFollowsOpenColorIo) {
    const ColorTable aces = display_transform("aces");
    const DisplayLut baked = bake_display(aces);
    std::mt19937 random(1);
    const auto between = [&](float low, float high) { return std::uniform_real_distribution(low, high)(random); };
    std::vector<float> errors;
    for (int i = 0; i < 20'000; ++i) {
        const glm::vec3 light =
            std::exp2(between(-8, 5)) * glm::vec3{between(0.05F, 1), between(0.05F, 1), between(0.05F, 1)};
        glm::vec3 exact = light;
        aces.apply({&exact, 1});
        errors.push_back(255 * highest_of(glm::abs(apply_display(baked, light) - saturate(exact))));
    }
    std::ranges::sort(errors);
    const float nearly_all = errors[errors.size() * 99 / 100];
    fmt::print("median {:.2f}, 99% {:.2f}, most {:.2f}\n", errors[errors.size() / 2], nearly_all, errors.back());
    EXPECT_LT(errors[errors.size() / 2], 0.5);
    EXPECT_LT(nearly_all, 2);
}

TEST(Display, ALevelChoosesAViewOfTheConfigOrIsWarned) {
    const OwnConfig config;
    EXPECT_THAT(display_views(), testing::ElementsAre("aces", "Wall / Bright"));
    TestLevel made;
    Project& project = made.workspace.project();
    const auto choose = [&](const std::string& view) {
        made.edit([&](Transaction& edit) { set_key(edit, {ObjectId::world}, "display_view", view); });
    };
    choose("wall / bright");
    ASSERT_NE(project.scene().display, nullptr);
    EXPECT_THAT(apply_display(*project.scene().display, {0.02F, 0.125F, 0.32F}),
                near(glm::vec3(0.2, 0.5, 0.8), 0.5 / 255));
    project.warnings().take();
    choose("Wall / Dim");
    EXPECT_EQ(project.scene().display, nullptr);
    EXPECT_THAT(project.warnings().take().at(0).cause,
                HasSubstr("'Wall / Dim' is not used: the config in $OCIO has no such view"));
}

}  // namespace

}  // namespace sconce::test
