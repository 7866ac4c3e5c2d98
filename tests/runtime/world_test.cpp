#define EGL_NO_X11
#include <EGL/egl.h>
#include <fmt/format.h>

#include <array>
#include <cstdlib>
#include <functional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "app/cli/headless_context.h"
#include "app/project/resources.h"
#include "entities/logic/simulation.h"
#include "io/files/image_file.h"
#include "io/files/read_file.h"
#include "io/package/package.h"
#include "runtime/sconce.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"
#include "viewport/gl/objects.h"
#include "viewport/gl/program.h"

namespace sconce::test {

namespace {

using Triple = std::array<double, 3>;

/// A level with a world, a renderer and a small picture, used through the C header alone.
class Game {
public:
    explicit Game(const std::string& bytes)
        : level(sconce_level_load_memory(bytes.data(), bytes.size())),
          world(sconce_world_create(level)),
          renderer(sconce_renderer_create(level, eglGetProcAddress)) {
        EXPECT_NE(renderer, nullptr) << sconce_last_error();
        sconce_renderer_set_preset(renderer, 1);
        sconce_renderer_set_exposure(renderer, 1);
        target.draw_into({32, 32});
    }
    Game(const Game&) = delete;
    ~Game() {
        sconce_level_free(level);
        sconce_renderer_free(renderer);
        sconce_world_free(world);
    }

    /// The middle pixel.
    glm::ivec3 draw(const sconce_camera& camera, const std::function<void(const sconce_canvas&)>& add_objects = {}) {
        sconce_canvas canvas{};
        EXPECT_TRUE(sconce_renderer_draw_scene(renderer, world, &camera, 32, 32, &canvas)) << sconce_last_error();
        if (add_objects) add_objects(canvas);
        EXPECT_TRUE(sconce_renderer_draw_blur(renderer, nullptr) &&
                    sconce_renderer_finish(renderer, target.framebuffer().name()));
        Image picture{32, 32, std::vector<glm::u8vec4>(1024)};
        target.texture().read(GL_RGBA, GL_UNSIGNED_BYTE, std::as_writable_bytes(std::span(picture.pixels)));
        return picture.at(16, 16);
    }

    sconce_level* level;
    sconce_world* world;
    sconce_renderer* renderer;
    Target target{GL_RGBA8};
};

class Worlds : public testing::Test {
protected:
    Worlds() {
        made.room({{-128, -128, 0}, {128, 128, 128}}, grey_material(0.3F));
        made.entity("env_tonemap_controller", {}, {{"bloomscale", "0"}});
    }

    static constexpr sconce_camera down{{0, 0, 60}, {90, 0, 0}, 20};
    TestLevel made;
    HeadlessContext context;
};

TEST_F(Worlds, AWalkThroughTheSampleSwitchesALightStartsGodraysAndFadesAGrade) {
    Project project(sample_level(), {});
    bake_project(project, {BakeQuality::draft, false}, {});
    const Game game(encode_package(project.scene()));
    const auto bounce = [&] {
        std::array<float, 18> cube{};
        EXPECT_TRUE(sconce_world_ambient_cube(game.world, Triple{600, 330, 90}.data(), cube.data()));
        return cube[6];
    };
    const float dark = bounce();

    // East up the steps and through the door, then north onto the plate.
    Triple eye{280, 0, 64};
    double time = 0;
    for (const auto& [axis, goal] : {std::pair{0, 590.0}, {1, 270.0}}) {
        for (; eye.at(axis) < goal && time < 9; time += 0.01)
            ASSERT_TRUE(sconce_world_walk(game.world, 0.01, std::array{190.0 * (1 - axis), 190.0 * axis}.data(), 0,
                                          eye.data()));
    }
    EXPECT_NEAR(eye[2], 19 + 64, 0.5);
    sconce_output output{};
    ASSERT_TRUE(sconce_world_next_output(game.world, &output));
    EXPECT_STREQ(output.name, "OnStartTouch");
    EXPECT_EQ(output.entity, sconce_world_find(game.world, "plate", 0));
    EXPECT_NEAR(output.time, (310 + 256 - 16) / 190.0 + 2 / 14.0, 0.05);
    EXPECT_GT(bounce(), dark + 0.02);

    Simulation same(decode_package(encode_package(project.scene()), "a.glb"), glm::dvec3(600, 280, 83));
    const auto rays_and_grade = [&](double seconds) {
        same.advance_to(0.01 + seconds);
        const std::vector<Actor>& actors = same.scene().actors;
        return glm::vec2(same.scene().ambience.godrays.at(actors[same.find("urn_rays").at(0)].godrays.value()).enabled,
                         same.fader().weights().at(actors[same.find("urn_grade").at(0)].grade.value()));
    };
    for (const glm::vec3& expected : {glm::vec3(0.49F, 0, 0), {0.51F, 1, 0}, {1, 1, 0}, {2, 1, 0.5F}, {3, 1, 1}})
        EXPECT_THAT(rays_and_grade(expected.x), near(glm::vec2(expected.y, expected.z), 1e-4)) << expected.x;
}

TEST_F(Worlds, TwoLiveSideBySideAndAGameAddsMovesAndRemovesLightsAndProps) {
    made.entity("prop_dynamic", {100, 100, 0}, {{"model", "models/urn.obj"}, {"StartDisabled", "1"}});
    made.entity("light", {0, 0, 100}, {{"spawnflags", "1"}});
    const std::string bytes = encode_package(made.bake(BakeQuality::draft));
    Game game(bytes);
    Game other(bytes);
    const sconce_light lamp{{0, 0, 100}, {0, 0, 0}, {1, 1, 1}, 2000, 0, 0, 256};
    const sconce_entity light = sconce_world_add_light(game.world, &lamp);
    EXPECT_THAT(game.draw(down), near(glm::ivec3(149), 2));
    EXPECT_EQ(other.draw(down), glm::ivec3(0));

    const sconce_entity urn =
        sconce_world_add_prop(game.world, "Models\\Urn.obj", Triple{0, 0, 70}.data(), Triple{}.data(), 0.4);
    ASSERT_NE(urn, 0U) << sconce_last_error();
    EXPECT_LT(game.draw(down).r, 10);
    EXPECT_TRUE(sconce_entity_set_pose(game.world, urn, Triple{80, 0, 0}.data(), Triple{0, 30, 0}.data()));
    EXPECT_THAT(game.draw(down), near(glm::ivec3(149), 2));
    Triple position{};
    Triple angles{};
    EXPECT_TRUE(sconce_entity_get_pose(game.world, urn, position.data(), angles.data()));
    EXPECT_NEAR(position[0] + angles[1], 110, 1e-6);

    EXPECT_TRUE(sconce_entity_remove(game.world, light));
    EXPECT_EQ(game.draw(down), glm::ivec3(0));
    EXPECT_FALSE(sconce_entity_remove(game.world, light));
    EXPECT_EQ(sconce_last_error_code(), SCONCE_ERROR_NOT_FOUND);
    EXPECT_EQ(sconce_world_add_light(game.world, &lamp), light);
    EXPECT_THAT(game.draw(down), near(glm::ivec3(149), 2));
    EXPECT_FALSE(sconce_renderer_draw_scene(game.renderer, other.world, &down, 8, 8, nullptr));
}

TEST_F(Worlds, AGameReadsKeysFiresOutputsAndSetsAGradesWeight) {
    const fs::path red = write_file("red.cube", "LUT_1D_SIZE 2\n1 0 0\n1 0 0\n");
    made.entity("color_correction", {900, 0, 0}, {{"targetname", "hurt"}, {"filename", red.string()}});
    made.entity("light", {0, 0, 100}, {{"targetname", "lamp"}});
    made.wire(made.entity("npc_guard", {}, {{"Health", "80"}}), {"OnDeath", "lamp", "TurnOff", "", 1});
    Game game(encode_package(made.bake(BakeQuality::draft)));
    const sconce_entity guard = sconce_world_find(game.world, "NPC_*", 0);
    EXPECT_STREQ(sconce_entity_value(game.world, guard, "health"), "80");
    EXPECT_STREQ(sconce_entity_key(game.world, guard, 0), "id");
    EXPECT_EQ(sconce_world_find(game.world, "npc_*", guard), 0U);

    EXPECT_TRUE(sconce_world_fire(game.world, guard, "OnDeath") && sconce_world_step(game.world, 0.9, nullptr));
    EXPECT_GT(game.draw(down).g, 100);
    EXPECT_TRUE(sconce_world_step(game.world, 0.1, nullptr) && sconce_world_set_grade_weight(game.world, "hurt", 0.4F));
    EXPECT_THAT(game.draw(down), near(glm::ivec3(102, 0, 0), 1));
    EXPECT_FALSE(sconce_world_send(game.world, "nobody", "Use", nullptr, 0));
}

TEST_F(Worlds, AGamesOwnObjectsShareTheDepthAndItsStateComesBack) {
    made.entity("light", {0, 0, 100}, {{"spawnflags", "1"}});
    Game game(encode_package(made.bake(BakeQuality::draft)));
    const Program program(
        std::array{Program::Stage{GL_VERTEX_SHADER, "",
                                  "#version 450\nuniform mat4 m; uniform float z; void main() { gl_Position = m * "
                                  "vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 90 - 20, z, 1); }"},
                   Program::Stage{GL_FRAGMENT_SHADER, "",
                                  "#version 450\nout vec4 light; void main() { light = vec4(0, 0.216, 0, 0); }"}});
    const VertexArray layout;
    const Texture own(GL_RGBA8, {1, 1});
    program.use();
    layout.use();
    own.bind(3);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_GREATER);
    glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
    const auto with_triangle_at = [&](float z) {
        return game.draw(down, [&](const sconce_canvas& canvas) {
            program.set("m", std::bit_cast<glm::mat4>(canvas.view_projection));
            program.set("z", z);
            glBindFramebuffer(GL_DRAW_FRAMEBUFFER, canvas.framebuffer);
            glDrawArrays(GL_TRIANGLES, 0, 3);
        });
    };
    EXPECT_THAT(with_triangle_at(0.1F), near(glm::ivec3(0, 128, 0), 1));
    EXPECT_EQ(with_triangle_at(-0.1F), glm::ivec3(0));
    GLint bound = 0;
    glActiveTexture(GL_TEXTURE3);
    glGetIntegerv(GL_TEXTURE_BINDING_2D, &bound);
    EXPECT_EQ(bound, own.name());
    EXPECT_EQ(glGetError(), GLenum{GL_NO_ERROR});
    EXPECT_FALSE(sconce_renderer_finish(game.renderer, 0));
    EXPECT_EQ(sconce_last_error_code(), SCONCE_ERROR_ARGUMENT);
}

// A library that was built with the sanitizers loads only into a program that was too.
#ifdef __SANITIZE_ADDRESS__
constexpr const char* game_flags = "-fsanitize=address,undefined";
#else
constexpr const char* game_flags = "";
#endif

TEST_F(Worlds, ACProgramBuildsAgainstTheInstalledRuntimeAndDrawsAFrame) {
    made.entity("light", {0, 0, 100});
    write_file("outside/level.glb", encode_package(made.bake(BakeQuality::draft)));
    write_file("outside/game.c", read_text(reference("../runtime/game.c")));
    write_file("outside/CMakeLists.txt",
               "cmake_minimum_required(VERSION 3.22)\nproject(Game C)\nfind_package(Sconce REQUIRED)\n"
               "add_executable(game game.c)\ntarget_link_libraries(game Sconce::runtime EGL GL)\n");
    const std::string script = fmt::format(
        "cd '{0}/outside' && (set -e; cmake --install '{1}' --prefix \"$PWD/usr\"; libs=$(dirname $(find \"$PWD/usr\" "
        "-name libsconce_runtime.so)); "
        "export CFLAGS={2}; cc $CFLAGS -std=c99 -Wall -Werror game.c $(PKG_CONFIG_PATH=$libs/pkgconfig pkg-config "
        "--cflags --libs sconce egl gl) "
        "-o game; LD_LIBRARY_PATH=$libs ./game level.glb; "
        "cmake -B made -G Ninja -DCMAKE_PREFIX_PATH=\"$PWD/usr\"; ninja -C made; made/game level.glb; "
        "usr/bin/sconce-player --version; "
        "! ldd $libs/libsconce.so.1 | grep -iE 'qt|assimp|embree|colorio') >log 2>&1",
        scratch().string(), resource_folder().parent_path().parent_path().string(), game_flags);
    EXPECT_EQ(std::system(script.c_str()), 0) << read_text(scratch() / "outside/log");
}

}  // namespace

}  // namespace sconce::test
