#include "tests/support/grades.h"

#include <algorithm>
#include <memory>

#include "colorgrade/hue.h"

namespace sconce::test {

Grade eight_layers() {
    Lut lut = Lut::identity(17);
    for (glm::vec3& entry : lut.entries) entry = glm::mix(entry, glm::vec3(entry.g, entry.b, entry.r), 0.2F);
    const ToneCurve contrast{{{0, 0.02F}, {0.25F, 0.2F}, {0.75F, 0.8F}, {1, 1}}};
    const ToneCurve lift{{{0, 0}, {0.4F, 0.45F}, {1, 1}}, ToneCurve::Spline::hermite};
    return {{
        {"White", WhiteBalanceLayer{7200, 0.05F}},
        {"Film", TableLayer{"table.cube", "", std::make_shared<const ColorTable>(ColorTable::of(lut))}, 0.5F},
        {"Levels", LevelsLayer{{{{0.02F, 0.97F, 1.1F, 0.01F, 0.99F}, {.gamma = 0.95F}, {}, {}}}}},
        {"Balance", BalanceLayer{{-0.1F, 0, 0.1F}, {0.05F, 0, 0}, {0.1F, 0.05F, -0.1F}}},
        {"A \"curve\" é", CurvesLayer{{contrast, {}, {}, lift}}},
        {"Reds", HueSaturationLayer{10, -0.3F, 0.05F}, 1, false, {SoftRange{330, 30, 40}, SoftRange{0.2F, 1, 0.2F}}},
        {"Wheels", WheelsLayer{{0.01F, 0, 0.02F}, {1.05F, 1, 0.95F}, {1, 0.98F, 0.95F}}},
        {"Xbox", XboxGammaLayer{false}},
    }};
}

std::vector<glm::vec3> color_chart() {
    std::vector<glm::vec3> colors;
    colors.reserve(256 + 24 * 24 * 24);
    for (int grey = 0; grey < 256; ++grey) colors.push_back(glm::vec3(static_cast<float>(grey)) / 255.0F);
    for (const glm::vec3& place : Lut::identity(24).entries) colors.push_back(glm::round(place * 255.0F) / 255.0F);
    return colors;
}

float largest_difference(std::span<const glm::vec3> a, std::span<const glm::vec3> b) {
    float largest = a.size() == b.size() ? 0 : 1;
    for (std::size_t i = 0; i < std::min(a.size(), b.size()); ++i) {
        const glm::vec3 difference = glm::abs(saturate(a[i]) - saturate(b[i]));
        largest = glm::any(glm::isnan(difference)) ? 1 : std::max(largest, highest_of(difference));
    }
    return 255 * largest;
}

}  // namespace sconce::test
