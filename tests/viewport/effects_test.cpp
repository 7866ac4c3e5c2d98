#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <string>
#include <vector>

#include "colorgrade/srgb.h"
#include "tests/viewport/rendering.h"
#include "viewport/post/motion_pass.h"

namespace sconce::test {

namespace {

std::string unlit(const std::string& name, const std::string& color) {
    write_file("materials/" + name + ".vmt",
               fmt::format("UnlitGeneric {{ $basetexture {} $color \"[{}]\" }}", grey_material(1), color));
    return name;
}

class CameraEffects : public Rendering {
protected:
    CameraEffects() { state.camera = {}; }

    /// Ahead of the camera, white on the left and black on the right.
    void add_edge(double distance) {
        made.box({{distance, 0, -9000}, {distance + 1, 9000, 9000}}, unlit("white", "1 1 1"));
        made.box({{distance, -9000, -9000}, {distance + 1, 0, 9000}}, unlit("black", "0 0 0"));
    }

    std::vector<float> middle_row(const glm::ivec2& pixels) {
        renderer.draw(state, pixels);
        const LinearImage light = renderer.read_light();
        std::vector<float> row(pixels.x);
        for (int x = 0; x < pixels.x; ++x) row[x] = light.at(x, pixels.y / 2).r;
        return row;
    }

    static int count_greys(const std::vector<float>& row) {
        return static_cast<int>(std::ranges::count_if(row, [](float light) { return light > 0.01F && light < 0.99F; }));
    }
};

TEST_F(CameraEffects, AFlatWallGetsNoOcclusionAndACornerDoes) {
    made.room({{-512, -512, -256}, {256, 256, 256}});
    made.entity("env_ssao", {});
    state.view = ViewMode::occlusion;
    for (const glm::dvec3& angles : {glm::dvec3(0), {10, -35, 0}}) {
        state.camera = {{100, -100, 0}, angles, 40};
        draw(unbaked());
        for (const glm::vec3& openness : renderer.read_light().pixels) ASSERT_GT(openness.r, 0.999);
    }
    state.camera = {{100, 100, 0}, {0, 45, 0}, 60};
    EXPECT_LT(draw(unbaked()).r, 0.85);
}

TEST_F(CameraEffects, TheFocalPlaneIsUnchangedAndTheRestBlurs) {
    add_edge(256);
    draw(unbaked());
    const std::vector<float> sharp = middle_row({640, 64});
    state.ambience.focus = {true, 256, 32, 200};
    EXPECT_EQ(middle_row({640, 64}), sharp);
    state.ambience.focus.distance = 350;
    const int slight = count_greys(middle_row({640, 64}));
    state.ambience.focus.distance = 900;
    EXPECT_GT(slight, 0);
    EXPECT_GT(count_greys(middle_row({640, 64})), 2 * slight);
}

TEST_F(CameraEffects, WhatIsSharpHasNoHaloAndABlurredForegroundBleeds) {
    made.box({{100, 0, -900}, {101, 900, 900}}, unlit("white", "1 1 1"));
    made.box({{900, -9000, -9000}, {901, 9000, 9000}}, unlit("black", "0 0 0"));
    draw(unbaked());
    state.ambience.focus = {true, 100, 32, 200};
    EXPECT_EQ(count_greys(middle_row({640, 64})), 0);
    state.ambience.focus.distance = 900;
    EXPECT_GT(middle_row({640, 64})[323], 0.05);
}

TEST_F(CameraEffects, AStillCameraHasNoBlurAndAYawBlursByThePredictedLength) {
    add_edge(256);
    state.elapsed = 1.0F / 60;
    draw(unbaked());
    EXPECT_EQ(count_greys(middle_row({1000, 16})), 0);
    state.camera.angles.y = 12;
    renderer.draw(state, {1000, 16});
    state.camera.angles.y = 0;
    EXPECT_NEAR(count_greys(middle_row({1000, 16})), 1000 * 0.15 * 12 / 90, 1.5);
    state.camera.angles.y = 60;
    renderer.draw(state, {1000, 16});
    state.camera.angles.y = 0;
    EXPECT_NEAR(count_greys(middle_row({1000, 16})), 1000 * 0.04, 1.5);
}

TEST(MotionBlur, RollsWhenLookingDownFadesWithTheFrameRateAndHoldsAcrossATeleport) {
    const auto blur = [](const Camera& from, const Camera& to, float fps) {
        MotionTracker tracker;
        tracker.follow(from, 2, 1 / fps);
        return tracker.follow(to, 2, 1 / fps);
    };
    const Camera turned{.angles = {0, 9, 0}};
    EXPECT_THAT(blur(turned, {}, 60), near(glm::vec4(0.015F, 0, 0, 0), 1e-6));
    EXPECT_THAT(blur(turned, {}, 40), near(glm::vec4(0.0075F, 0, 0, 0), 1e-6));
    EXPECT_EQ(blur(turned, {}, 10), glm::vec4(0));
    EXPECT_THAT(blur({.angles = {9, 0, 0}}, {}, 60), near(glm::vec4(0, 0.03F, 0, 0), 1e-6));
    EXPECT_THAT(blur({.angles = {90, 9, 0}}, {.angles = {90, 0, 0}}, 60), near(glm::vec4(0, 0, 0.03F, 0), 1e-6));
    EXPECT_NEAR(blur({{0, 0, 7.5}, {90, 0, 0}}, {.angles = {90, 0, 0}}, 60).w, 0.5 / 30, 1e-6);  // 450 units a second.

    MotionTracker tracker;
    tracker.follow(turned, 2, 0.01F);
    const glm::vec4 before = tracker.follow({}, 2, 0.01F);
    EXPECT_EQ(tracker.follow({{900, 0, 0}, {0, 140, 0}}, 2, 0.01F), before);
}

TEST_F(CameraEffects, ALampHasRaysUnlessAWallHidesIt) {
    made.room({{-64, -512, -512}, {600, 512, 512}}, unlit("black", "0 0 0"));
    const ObjectId lamp =
        made.entity("newLight_Point", {400, 0, 0}, {{"EnableGodRays", "1"}, {"LightnGodRayMode", "1"}});
    const auto glow = [&](const char* in_world) {
        made.edit([&](Transaction& edit) { set_key(edit, {lamp}, "m_bEnableWorldSpace", in_world); });
        draw(unbaked());
        return renderer.read_light().at(size.x / 2 + 6, size.y / 2).b;
    };
    EXPECT_GT(std::min(glow("0"), glow("1")), 0.02);
    const int calls = stats.draw_calls;
    made.box({{200, -32, -32}, {208, 32, 32}}, "black");
    EXPECT_EQ(glow("0") + glow("1"), 0);
    EXPECT_EQ(stats.draw_calls, calls - 4);
}

TEST_F(CameraEffects, SunRaysFadeSmoothlyAtTheEdgeOfTheScreen) {
    made.entity("newLight_Dir", {}, {{"LightEnvEnabled", "0"}, {"angles", "0 180 0"}});
    draw(unbaked());
    const auto glow = [&](double yaw) {
        state.camera.angles.y = yaw;
        return middle_row(size).back();
    };
    const float sky = glow(180);
    const float most = glow(47) - sky;
    EXPECT_GT(most, 0.1);
    for (int yaw = 47; yaw < 70; ++yaw)
        EXPECT_THAT(glow(yaw) - glow(yaw + 1), testing::AllOf(testing::Ge(-1e-3), testing::Le(most / 4))) << yaw;
    EXPECT_EQ(glow(70), sky);
}

TEST_F(CameraEffects, DistanceFogMixesByTheSquareOfItsRampAfterExposure) {
    add_edge(800);
    made.entity("env_fog_controller", {}, {{"fogcolor", "255 0 0"}, {"fogstart", "200"}, {"fogend", "1200"}});
    state.exposure = 2;
    EXPECT_THAT(seen(unbaked(), {800, 50, 0}, {0, 50, 0}), near(glm::mix(glm::vec3(1), {0.5F, 0, 0}, 0.36F), 0.003));
}

TEST_F(CameraEffects, AFogVolumeGoesByTheLengthOfTheSightLineInsideIt) {
    made.box({{2000, -9000, -9000}, {2001, 9000, 9000}}, unlit("black", "0 0 0"));
    seen(unbaked(), {2000, 120, 0}, {0, 120, 0});
    FogVolume& fog = state.ambience.fog_volumes.emplace_back(
        FogVolume{.box = {{100, -200, -200}, {900, 200, 200}}, .start = 0, .end = 1000, .density = 0.5F});
    EXPECT_NEAR(redraw().r, 0.5 * 0.8, 0.003);
    fog.thinning = {100, 500};
    EXPECT_NEAR(redraw().r, 0.5 * 0.8 * 0.75, 0.003);
    fog.thinning.reset();
    fog.ellipsoid = true;
    EXPECT_NEAR(redraw().r, 0.5 * 0.8 * std::sqrt(1 - 0.6 * 0.6), 0.003);
}

TEST_F(CameraEffects, BloomAddsSourcesShapedColourAtOneSizeWhateverTheResolution) {
    made.box({{256, 0, -9000}, {257, 9000, 9000}}, unlit("dim", "0.6 0.6 0.6"));
    made.box({{256, -9000, -9000}, {257, 0, 9000}}, unlit("black", "0 0 0"));
    state.switched_off.erase(Effect::bloom);
    draw(unbaked());
    state.ambience.tonemap.bloom = 1;
    const auto shown_at = [&](int width, double share) {
        renderer.draw(state, {width, width / 8});
        const std::uint8_t red = renderer.read_picture().at(static_cast<int>(width * share), width / 16).r;
        return static_cast<float>(red) / 255;
    };
    const float plain = linear_to_srgb(std::pow(0.6F, 2.2F));
    EXPECT_NEAR(shown_at(640, 0.1), plain + std::pow(plain, 3.2F), 0.006);
    EXPECT_GT(shown_at(640, 0.51), 0.02);
    EXPECT_NEAR(shown_at(640, 0.51), shown_at(1920, 0.51), 0.006);
}

TEST_F(CameraEffects, FxaaSmoothsAStairAndGrainAndDitherKeepTheMean) {
    add_edge(256);
    state.camera.angles.z = 5;
    draw(unbaked());
    const auto greys = [&] {
        redraw();
        return std::ranges::count_if(renderer.read_picture().pixels,
                                     [](const glm::u8vec4& pixel) { return pixel.r > 20 && pixel.r < 235; });
    };
    EXPECT_EQ(greys(), 0);
    state.switched_off.erase(Effect::fxaa);
    EXPECT_GT(greys(), size.y / 2);

    state.camera.position.y = 4000;
    state.exposure = srgb_to_linear(100.3F / 255);
    const auto mean = [&] {
        redraw();
        const std::vector<glm::u8vec4> pixels = renderer.read_picture().pixels;
        EXPECT_NE(std::ranges::count(pixels, pixels[0]), std::ssize(pixels));
        return std::accumulate(pixels.begin(), pixels.end(), 0.0,
                               [](double sum, const glm::u8vec4& pixel) { return sum + pixel.r; }) /
               (size.x * size.y);
    };
    state.switched_off.erase(Effect::dither);
    EXPECT_NEAR(mean(), 100.3, 0.06);
    state.ambience.film.grain = 0.2F;
    EXPECT_NEAR(mean(), 100.3, 0.5);
}

TEST_F(CameraEffects, TheHistogramOfTheGpuSettlesTheExposureOnItsTarget) {
    made.box({{256, -9000, -9000}, {257, 9000, 9000}}, unlit("mid", "0.66 0.66 0.66"));
    state.exposure.reset();
    const float light = draw(unbaked()).r;
    EXPECT_THAT(light * stats.exposure, testing::AllOf(testing::Ge(0.57), testing::Le(0.65)));
    EXPECT_FLOAT_EQ(stats.histogram[11], 1);
    EXPECT_EQ(stats.rule, ExposureRule::sticky_bin);
}

TEST_F(CameraEffects, APaneThatWritesDepthKeepsWhatIsBehindItInFocus) {
    add_edge(900);
    made.entity("env_dof_controller", {}, {{"focus_distance", "100"}});
    draw(unbaked());
    EXPECT_GT(count_greys(middle_row({640, 64})), 4);
    write_file("materials/key.vmt", "UnlitGeneric { $additive 1 $writez 1 $basetexture " + grey_material(0) + " }");
    made.box({{100, -900, -900}, {101, 900, 900}}, "key");
    draw(unbaked());
    EXPECT_EQ(count_greys(middle_row({640, 64})), 0);
}

}  // namespace

}  // namespace sconce::test
