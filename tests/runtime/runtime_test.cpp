#include <glad/gl.h>

#define EGL_NO_X11
#include <EGL/egl.h>

#include "app/cli/headless_context.h"
#include "app/project/resources.h"
#include "io/files/files.h"
#include "io/files/image_file.h"
#include "runtime/sconce.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"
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
