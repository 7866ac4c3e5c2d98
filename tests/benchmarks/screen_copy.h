#pragma once

#include <algorithm>
#include <chrono>
#include <limits>

#include "viewport/store/shader_store.h"

namespace sconce::test {

constexpr glm::ivec2 benchmark_size(1280, 720);

/// The least of `count` timings of `work`, in milliseconds. The least is the one that other programs disturbed least.
template <typename Work>
double best_milliseconds(int count, const Work& work) {
    double best = std::numeric_limits<double>::max();
    for (int i = 0; i < count; ++i) {
        const auto start = std::chrono::steady_clock::now();
        work();
        best =
            std::min(best, std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
    }
    return best;
}

/// The unit of the renderer's benchmarks: one filtered tap of an RGBA16F picture into another. It needs a context.
inline double screen_copy_milliseconds() {
    ShaderStore shaders;
    const VertexArray no_vertices;
    Target from(GL_RGBA16F);
    Target to(GL_RGBA16F);
    from.draw_into(benchmark_size);
    to.draw_into(benchmark_size);
    from.texture().bind(0);
    shaders.use("screen.vert", "scene/copy.frag");
    no_vertices.use();
    return best_milliseconds(60, [] {
        glDrawArrays(GL_TRIANGLES, 0, 3);
        glFinish();
    });
}

}  // namespace sconce::test
