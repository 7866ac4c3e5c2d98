#include "colorgrade/lut.h"

#include "colorgrade/srgb.h"
#include "tests/support/matchers.h"

namespace sconce::test {
namespace {

std::shared_ptr<const Lut> constant(const glm::vec3& color) {
    return std::make_shared<const Lut>(Lut{2, std::vector<glm::vec3>(8, color)});
}

TEST(Srgb, MeetsTheStandardsValues) {
    EXPECT_NEAR(srgb_to_linear(0.5F), 0.21404, 1e-5);
    EXPECT_NEAR(linear_to_srgb(0.18F), 0.46135, 1e-4);
    EXPECT_NEAR(srgb_byte_to_linear(1), 1 / 255.0 / 12.92, 1e-8);
}

TEST(Lut, IsExactForALinearFunction) {
    const glm::mat3 mix(0.5, 0.1, 0.2, 0.3, 0.6, 0.1, 0.1, 0.2, 0.7);
    Lut lut = Lut::identity(5);
    for (glm::vec3& entry : lut.entries) entry = mix * entry;
    for (const glm::vec3 color : {glm::vec3(0.1, 0.7, 0.33), {0.9, 0.2, 0.5}, {1, 1, 0}})
        EXPECT_THAT(lut.apply(color), near(mix * color, 1e-6));
}

TEST(Lut, BlendLeavesTheRestUngradedAndScalesDownAnExcess) {
    const WeightedLut red{constant({1, 0, 0}), 0.25F};
    EXPECT_THAT(blend({&red, 1}).apply(glm::vec3(0.4F)), near(glm::vec3(0.55, 0.3, 0.3), 1e-6));
    const std::array both{WeightedLut{constant({1, 0, 0}), 1}, WeightedLut{constant({0, 0, 1}), 1}};
    EXPECT_THAT(blend(both).apply(glm::vec3(0.4F)), near(glm::vec3(0.5, 0, 0.5), 1e-6));
}

}  // namespace
}  // namespace sconce::test
