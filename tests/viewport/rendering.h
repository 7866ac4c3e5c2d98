#pragma once

#include <glad/gl.h>

#include <string>

#include "app/cli/headless_context.h"
#include "entities/geometry/angles.h"
#include "io/files/image_file.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"
#include "viewport/renderer.h"

namespace sconce::test {

constexpr glm::ivec2 size(96, 64);

/// Writes a texture of one row, and returns its name.
inline std::string texture(const std::string& name, const std::vector<glm::u8vec4>& texels) {
    write_file("materials/" + name + ".png", encode_png({static_cast<int>(texels.size()), 1, texels}));
    return name;
}

/// A level, a renderer, and a camera that looks down at the origin. Any complaint of the driver fails the test.
class Rendering : public testing::Test {
protected:
    void SetUp() override {
        glEnable(GL_DEBUG_OUTPUT);
        glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
        glDebugMessageCallback(
            [](GLenum, GLenum, GLuint, GLenum severity, GLsizei, const GLchar* message, const void*) {
                if (severity != GL_DEBUG_SEVERITY_NOTIFICATION) ADD_FAILURE() << message;
            },
            nullptr);
    }
    void TearDown() override { EXPECT_EQ(glGetError(), GLenum{GL_NO_ERROR}); }

    /// The middle pixel, before exposure. The frame has the scene's own lights and effects.
    glm::vec3 draw(const Scene& scene) {
        renderer.update(scene, all_parts(scene));
        state.ambience = scene.ambience;
        return redraw();
    }
    glm::vec3 redraw() {
        stats = renderer.draw(state, size);
        const LinearImage light = renderer.read_light();  // At the render scale.
        return light.at(light.width / 2, light.height / 2);
    }
    glm::vec3 shown() const { return glm::vec3(renderer.read_picture().at(size.x / 2, size.y / 2)) / 255.0F; }

    /// The light that one point sends to `eye`, through a lens so long that the picture is that point alone.
    glm::vec3 seen(const Scene& scene, const glm::dvec3& point, const glm::dvec3& eye) {
        state.camera = {eye, angles_from_direction(point - eye), 0.5};
        return draw(scene);
    }
    const Scene& unbaked() const { return made.workspace.project().scene(); }

    void sunlit_floor(const std::string& material, const std::string& pitch) {
        made.box({{-256, -256, -16}, {256, 256, 0}}, material);
        made.entity("light_environment", {0, 0, 64},
                    {{"_light", "255 255 255 255"}, {"_ambient", "0 0 0 0"}, {"pitch", pitch}, {"angles", "0 180 0"}});
    }

    TestLevel made;
    HeadlessContext context;
    Renderer renderer;
    FrameStats stats;
    FrameState state{.camera = {{0, 0, 100}, {90, 0, 0}},
                     .switched_off = {Effect::bloom, Effect::fxaa, Effect::dither},
                     .exposure = 1};
};

}  // namespace sconce::test
