#include <glad/gl.h>

#include <benchmark/benchmark.h>

#include <array>

#include "app/cli/headless_context.h"
#include "colorgrade/grader.h"
#include "tests/support/grades.h"
#include "viewport/gl/program.h"

namespace sconce::test {

namespace {

void bake_eight_layers(benchmark::State& state) {
    const Grade grade = eight_layers();
    while (state.KeepRunning()) benchmark::DoNotOptimize(bake_grade(grade, 33));
}
BENCHMARK(bake_eight_layers)->UseRealTime()->Unit(benchmark::kMillisecond);

/// The yardstick: a shader that fetches one texel for each pixel of 1280 × 720, from RGBA8 to RGBA8.
void copy_full_screen(benchmark::State& state) {
    const HeadlessContext context;
    const glm::ivec2 size(1280, 720);
    const Program copy(std::array<Program::Stage, 2>{{{GL_VERTEX_SHADER, "", R"(#version 450
        void main() { gl_Position = vec4(gl_VertexID / 2 * 4 - 1, gl_VertexID % 2 * 4 - 1, 0, 1); })"},
                                                      {GL_FRAGMENT_SHADER, "", R"(#version 450
        uniform sampler2D source;
        out vec4 color;
        void main() { color = texelFetch(source, ivec2(gl_FragCoord.xy), 0); })"}}});
    const Texture source(GL_RGBA8, size);
    const VertexArray no_vertices;
    Target target(GL_RGBA8);
    target.draw_into(size);
    source.bind(0);
    copy.use();
    no_vertices.use();
    const auto draw = [] {
        glDrawArrays(GL_TRIANGLES, 0, 3);
        glFinish();
    };
    draw();  // The driver compiles on first use.
    while (state.KeepRunning()) draw();
}
BENCHMARK(copy_full_screen)->UseRealTime()->Unit(benchmark::kMillisecond);

}  // namespace

}  // namespace sconce::test
