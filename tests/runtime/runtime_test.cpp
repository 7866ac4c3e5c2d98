#include <glad/gl.h>

#define EGL_NO_X11
#include <EGL/egl.h>

#include "app/cli/headless_context.h"
#include "app/project/resources.h"
#include "io/files/image_file.h"
#include "io/files/read_file.h"
#include "io/package/package.h"
#include "runtime/sconce.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"
#include "viewport/gl/objects.h"

namespace sconce::test {
namespace {

TEST(Runtime, DrawsAPackageAsTheCommandLineDrawsItsLevelWhateverStateTheGameLeft) {
    const std::string level_file = sample_level().string() + " --quality draft";
    ASSERT_EQ(run_sconce("export " + level_file + " -o a.glb").code, 0);
    ASSERT_EQ(run_sconce("render " + level_file + " --size 160x90 -o a.png").code, 0);
    const Image expected = decode_image(read_bytes(scratch() / "a.png"), "a.png");

    const HeadlessContext context;
    sconce_level* level = sconce_level_load_file((scratch() / "a.glb").c_str());
    ASSERT_NE(level, nullptr) << sconce_last_error();
    sconce_camera camera;
    ASSERT_TRUE(sconce_level_start_camera(level, 160.0 / 90, &camera));
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 3);
    sconce_renderer* renderer = sconce_renderer_create(level, eglGetProcAddress);
    sconce_level_free(level);
    Target target(GL_RGBA8);
    target.draw_into({160, 90});
    for (const GLenum capability : {GL_BLEND, GL_SCISSOR_TEST, GL_CULL_FACE}) glEnable(capability);
    glDepthMask(GL_FALSE);
    ASSERT_TRUE(sconce_renderer_draw(renderer, &camera, 0, target.framebuffer().name(), 160, 90))
        << sconce_last_error();
    sconce_renderer_free(renderer);

    Image drawn = expected;
    target.texture().read(GL_RGBA, GL_UNSIGNED_BYTE, std::as_writable_bytes(std::span(drawn.pixels)));
    for (int i = 0; i < 160 * 90; ++i) ASSERT_THAT(drawn.at(i % 160, 89 - i / 160), near(expected.pixels[i], 1)) << i;
    EXPECT_EQ(glGetError(), GLenum{GL_NO_ERROR});
}

TEST(Runtime, SwitchesALightAndGivesTheAmbientCubeOfAPoint) {
    TestLevel made;
    made.room({{-128, -128, 0}, {128, 128, 128}});
    made.entity("light", {0, 0, 64}, {{"targetname", "Lamp"}, {"_switchable", "1"}});
    const std::string bytes = encode_package(made.bake());
    sconce_level* level = sconce_level_load_memory(bytes.data(), bytes.size());
    const std::array position{10.0, 20.0, 50.0};
    std::array<float, 18> cube{};
    ASSERT_TRUE(sconce_level_ambient_cube(level, position.data(), cube.data()));
    EXPECT_EQ(cube[3], made.workspace.project().scene().volume->at({10, 20, 50})->at(1).r);

    const HeadlessContext context;
    sconce_renderer* renderer = sconce_renderer_create(level, eglGetProcAddress);
    Target target(GL_RGBA8);
    target.draw_into({1, 1});
    const auto red = [&] {
        const sconce_camera camera{{0, 0, 32}, {0, 0, 0}, 60};
        sconce_renderer_draw(renderer, &camera, 0, target.framebuffer().name(), 1, 1);
        std::array<std::byte, 4> pixel{};
        target.texture().read(GL_RGBA, GL_UNSIGNED_BYTE, pixel);
        return std::to_integer<int>(pixel[0]);
    };
    EXPECT_GT(red(), 80);
    EXPECT_TRUE(sconce_renderer_switch_light(renderer, "lamp", 0));
    EXPECT_EQ(red(), 0);
    EXPECT_FALSE(sconce_renderer_switch_light(renderer, "other", 0));
    sconce_renderer_free(renderer);
    sconce_level_free(level);
}

TEST(Runtime, BadCallsFailWithAReason) {
    EXPECT_EQ(sconce_level_load_file("nowhere.glb"), nullptr);
    EXPECT_THAT(sconce_last_error(), HasSubstr("nowhere.glb"));
    EXPECT_EQ(sconce_level_load_memory("text", 4), nullptr);
    EXPECT_THAT(sconce_last_error(), HasSubstr("not a package"));
    EXPECT_FALSE(sconce_renderer_draw(nullptr, nullptr, 0, 0, 1, 1));
    sconce_level_free(nullptr);
}

}  // namespace
}  // namespace sconce::test
