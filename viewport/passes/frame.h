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
    Buffer& view;
    bool reflecting = false;  ///< The probes are captured and bound.
    int draw_calls = 0;

    /// Fills the `View` block of view.glsl.
    void bind_view();

    void draw(const Batch& batch, GLenum primitive = GL_TRIANGLES);
    /// Runs a program whose vertex shader is screen.vert.
    void cover_screen(const Program& program);
};

}  // namespace sconce
