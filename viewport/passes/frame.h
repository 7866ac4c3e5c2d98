#pragma once

#include "entities/scene/frame_state.h"
#include "viewport/gl/program.h"
#include "viewport/store/gpu_scene.h"
#include "viewport/store/texture_store.h"

namespace sconce {

/// What every pass of one frame is given. A pass finds depth test, blending and culling off, and leaves them so.
struct Frame {
    const FrameState& state;
    glm::ivec2 size;
    GpuScene& scene;
    TextureStore& textures;
    const VertexArray& mesh_layout;
    const VertexArray& no_vertices;
    int draw_calls = 0;

    void draw(const Batch& batch, GLenum primitive = GL_TRIANGLES);
    /// Runs a program whose vertex shader is screen.vert.
    void cover_screen(const Program& program);
};

/// The `View` block of view.glsl.
struct ViewBlock {
    glm::mat4 to_clip;  ///< From the offset to the eye, which keeps its precision far from the origin.
    glm::mat4 directions;
    glm::vec3 eye;
    float time;
    glm::vec4 size;

    static ViewBlock of(const FrameState& state, const glm::ivec2& size);
};

}  // namespace sconce
