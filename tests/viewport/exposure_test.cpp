#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <vector>

#include "viewport/post/auto_exposure.h"

namespace sconce::test {

namespace {

// The three failures of Valve's talk. Each is shown with its rule, and without.

/// A share of the picture, spread evenly between two luminances.
struct Patch {
    float share;
    float low;
    float high;
};
using Picture = std::vector<Patch>;

Histogram histogram_of(const Picture& picture, float exposure) {
    constexpr int samples = 200;
    Histogram histogram{};
    for (const auto& [share, low, high] : picture) {
        for (int i = 0; i < samples; ++i) {
            const float luminance = exposure * (low + (high - low) * (static_cast<float>(i) + 0.5F) / samples);
            histogram.at(std::min(static_cast<int>(16 * std::pow(luminance, 2.0F / 3)), 15)) += share / samples;
        }
    }
    return histogram;
}

/// The exposure of each frame of twenty seconds.
std::vector<float> watch(const Tonemap& tonemap, const std::function<Picture(int frame)>& picture) {
    Adaptation eye;
    std::vector<float> exposures;
    for (int frame = 0; frame < 1200; ++frame) {
        eye.aim_at(target_exposure(histogram_of(picture(frame), eye.exposure()), eye.exposure(), tonemap).exposure);
        eye.advance(1.0F / 60, tonemap.rate);
        exposures.push_back(eye.exposure());
    }
    return exposures;
}

constexpr Tonemap wide{.least = 0.05F, .most = 20};

TEST(AutoExposure, ADarkSkyOverMostOfThePictureDoesNotBlowOutTheGround) {
    const auto night = [](int) { return Picture{{0.7F, 0.03F, 0.05F}, {0.3F, 0.2F, 0.6F}}; };
    EXPECT_NEAR(watch(wide, night).back(), 1, 0.1);
    Tonemap by_the_median = wide;
    by_the_median.bright_share = 0.5F;
    EXPECT_GT(watch(by_the_median, night).back() * 0.2F, 1);
}

TEST(AutoExposure, AFireDoesNotDarkenTheRoom) {
    const auto room = [](int) { return Picture{{0.95F, 0.03F, 0.07F}, {0.05F, 4, 8}}; };
    EXPECT_THAT(watch(wide, room).back() * 0.051F,
                testing::AllOf(testing::Gt(0.0156), testing::Lt(0.0442)));  // The bin of 3%.
    Tonemap no_barrier = wide;
    no_barrier.least_median = 0;
    EXPECT_LT(watch(no_barrier, room).back() * 0.051F, 0.6 / 4 * 0.051);
}

TEST(AutoExposure, ABlinkingLightDoesNotMakeThePicturePump) {
    const auto room = [](int frame) {
        return Picture{{0.96F, 0.05F, 0.5F}, {0.025F, 0.58F, 0.64F}, {0.015F, 0, frame / 120 % 2 == 0 ? 0.1F : 30}};
    };
    const auto swing = [&](const Tonemap& tonemap) {
        const std::vector<float> exposures = watch(tonemap, room);
        const auto [least, most] = std::minmax_element(exposures.begin() + 600, exposures.end());
        return *most / *least - 1;
    };
    EXPECT_EQ(swing(wide), 0);
    Tonemap slippery = wide;
    slippery.sticky = false;
    EXPECT_GT(swing(slippery), 0.02);
}

TEST(AutoExposure, DarkensFasterThanItBrightensAndKeepsToItsLimits) {
    const auto flat = [](float luminance) {
        return watch({}, [=](int) { return Picture{{1, luminance, luminance}}; });
    };
    EXPECT_EQ(flat(0.01F).back(), 2);
    EXPECT_EQ(flat(50).back(), 0.5F);
    const auto after_a_moment = [](float from, float to) {
        Adaptation eye;
        eye.jump_to(from);
        for (int i = 0; i < 10; ++i) eye.aim_at(to);
        eye.advance(0.1F, 1);
        return std::abs(eye.exposure() - from);
    };
    EXPECT_NEAR(after_a_moment(1, 2), 1 - std::exp(-0.2), 1e-5);
    EXPECT_GT(after_a_moment(2, 1), 2 * after_a_moment(1, 2));
}

}  // namespace

}  // namespace sconce::test
