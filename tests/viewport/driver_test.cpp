// What real drivers need and Mesa's software renderer forgives.

#include <array>
#include <utility>

#include "tests/viewport/rendering.h"
#include "viewport/gl/objects.h"
#include "viewport/graphics.h"
#include "viewport/store/probe_layout.h"

namespace sconce::test {
namespace {

GLint integer(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

/// Stands between the renderer and the driver, and holds each draw to OpenGL's rule for feedback loops: a texture that
/// is attached may be sampled only if nothing has written it since the last barrier.
class FeedbackWatch {
public:
    FeedbackWatch() {
        real_barrier = std::exchange(glad_glTextureBarrier, [] {
            written = false;
            real_barrier();
        });
        real_arrays = std::exchange(glad_glDrawArrays, [](GLenum mode, GLint first, GLsizei count) {
            check();
            real_arrays(mode, first, count);
        });
        real_elements = std::exchange(glad_glDrawElements, [](GLenum mode, GLsizei count, GLenum type, const void* at) {
            check();
            real_elements(mode, count, type, at);
        });
    }
    FeedbackWatch(const FeedbackWatch&) = delete;
    ~FeedbackWatch() {
        glad_glTextureBarrier = real_barrier;
        glad_glDrawArrays = real_arrays;
        glad_glDrawElements = real_elements;
    }

    static inline int reads = 0;
    static inline int reads_without_barrier = 0;

private:
    static bool samples(GLint texture) {
        const GLint program = integer(GL_CURRENT_PROGRAM);
        GLint count = 0;
        glGetProgramInterfaceiv(program, GL_UNIFORM, GL_ACTIVE_RESOURCES, &count);
        bool found = false;
        for (GLint i = 0; i < count; ++i) {
            constexpr std::array<GLenum, 2> wanted{GL_TYPE, GL_LOCATION};
            std::array<GLint, 2> values{};
            glGetProgramResourceiv(program, GL_UNIFORM, i, 2, wanted.data(), 2, nullptr, values.data());
            if (values[0] != GL_SAMPLER_2D) continue;
            GLint unit = 0;
            glGetUniformiv(program, values[1], &unit);
            glActiveTexture(GL_TEXTURE0 + unit);
            found |= integer(GL_TEXTURE_BINDING_2D) == texture;
        }
        glActiveTexture(GL_TEXTURE0);
        return found;
    }

    static void check() {
        GLint depth = 0;
        glGetFramebufferAttachmentParameteriv(GL_DRAW_FRAMEBUFFER, GL_DEPTH_ATTACHMENT,
                                              GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, &depth);
        if (depth == 0) return;
        written |= glIsEnabled(GL_DEPTH_TEST) == GL_TRUE && integer(GL_DEPTH_WRITEMASK) != 0;
        if (!samples(depth)) return;
        ++reads;
        reads_without_barrier += written ? 1 : 0;
    }

    static inline bool written = false;
    static inline PFNGLTEXTUREBARRIERPROC real_barrier = nullptr;
    static inline PFNGLDRAWARRAYSPROC real_arrays = nullptr;
    static inline PFNGLDRAWELEMENTSPROC real_elements = nullptr;
};

TEST_F(Rendering, NoPassSamplesItsOwnDepthWithoutABarrier) {
    write_file("materials/pool.vmt", "Water { $fogend 100 }");
    made.box({{-256, -256, -80}, {256, 256, -64}}, grey_material(0.5F));
    made.box({{-256, -256, -64}, {256, 256, 0}}, "pool");
    state.camera = {{0, 0, 64}, {20, 0, 0}};
    const FeedbackWatch watch;
    draw(unbaked());
    const int by_water = FeedbackWatch::reads;
    EXPECT_GT(by_water, 0);

    state.ambience.fog.enabled = true;
    state.ambience.focus.enabled = true;
    state.ambience.godrays.push_back({.position = {1, 0, 0}});
    redraw();
    EXPECT_GE(FeedbackWatch::reads, 2 * by_water + 3);
    EXPECT_EQ(FeedbackWatch::reads_without_barrier, 0);
}

TEST_F(Rendering, ADriverThatRunsOutOfMemoryIsNoticedAndTheRendererCanStartAgain) {
    glDisable(GL_DEBUG_OUTPUT);
    EXPECT_THROW(Texture(GL_TEXTURE_2D_ARRAY, GL_RGBA32F, {16384, 16384, 2048}), GraphicsMemoryError);

    // Some drivers say so only when the memory is first used.
    sunlit_floor(grey_material(1), "-90");
    const glm::vec3 light = draw(made.bake(BakeQuality::draft));
    const PFNGLGETERRORPROC real = std::exchange(glad_glGetError, []() -> GLenum { return GL_OUT_OF_MEMORY; });
    EXPECT_THAT(error_of<GraphicsMemoryError>([&] { redraw(); }), HasSubstr("out of memory"));
    glad_glGetError = real;
    renderer.clear();
    EXPECT_EQ(draw(unbaked()), light);
}

TEST(ProbeLayout, EachProbeTakesItsOwnSize) {
    std::vector<Probe> probes(100, Probe{.size = 32});
    probes[7].size = 256;
    const ProbeLayout layout = ProbeLayout::of(probes);
    EXPECT_EQ(layout.arrays, (std::vector<ProbeLayout::Array>{{256, 1}, {32, 99}}));
    EXPECT_EQ(layout.slots[8].array, 1);
    EXPECT_EQ(layout.slots[8].cube, 7);

    probes.clear();
    for (const int size : {8, 16, 32, 64, 128, 256}) probes.push_back({.size = size});
    EXPECT_EQ(ProbeLayout::of(probes).arrays, (std::vector<ProbeLayout::Array>{{256, 1}, {128, 1}, {64, 1}, {32, 3}}));
}

TEST_F(Rendering, ProbesOfEverySizeShowTheirOwnRooms) {
    const std::array<glm::u8vec4, 5> colors{
        {{255, 0, 0, 255}, {0, 255, 0, 255}, {0, 0, 255, 255}, {255, 255, 0, 255}, {0, 255, 255, 255}}};
    const std::string mirror = scripted_material("mirror", 0, "$envmap env_cubemap");
    for (int i = 0; i < 5; ++i) {
        const std::string name = "room" + std::to_string(i);
        write_file("materials/" + name + ".vmt", "UnlitGeneric { $basetexture " + texture(name, {colors.at(i)}) + " }");
        const glm::dvec3 middle(512 * i, 0, 0);
        made.room({middle - 128.0, middle + 128.0}, name);
        made.box({middle - glm::dvec3(32, 32, 80), middle + glm::dvec3(32, 32, -64)}, mirror);
        made.entity("light", middle);
        made.entity("env_cubemap", middle, {{"cubemapsize", std::to_string(5 + i)}});
    }
    const Scene& scene = made.bake(BakeQuality::draft);
    for (int i = 0; i < 5; ++i)
        EXPECT_THAT(seen(scene, {512 * i, 0, -64}, {512 * i, 0, 0}), near(glm::vec3(colors.at(i)) / 255.0F, 0.01)) << i;
}

}  // namespace
}  // namespace sconce::test
