#pragma once

#include <optional>
#include <string_view>

#include "entities/scene/frustum.h"
#include "viewport/frame_stats.h"
#include "viewport/quality.h"
#include "viewport/store/gpu_scene.h"
#include "viewport/store/material_store.h"
#include "viewport/store/shader_store.h"

namespace sconce {

/// What a renderer keeps on the GPU for all its passes.
struct Gpu {
    GpuScene scene;
    TextureStore textures;
    MaterialStore materials;
    ShaderStore shaders;
    VertexArray mesh_layout = Batch::vertex_layout();
    VertexArray no_vertices;
    Buffer view;
    unsigned frame_number = 0;
};

/// Where a picture is taken from.
struct View {
    glm::dvec3 eye{0};
    glm::dmat3 directions{1};  ///< As `Camera::view_directions`.
    glm::ivec2 size{1};
    std::optional<Plane> mirror;  ///< It is the view in that mirror, and shows only what is in front of it.

    static View of(const Camera& camera, const glm::ivec2& size) {
        return {camera.position, camera.view_directions(static_cast<double>(size.x) / size.y), size};
    }
    Frustum frustum() const { return {eye, directions}; }
    /// From the offset to the eye, which keeps its precision far from the origin. Depth is `near` over the distance.
    glm::mat4 to_clip(double near = 1) const;
};

/// What every pass for one view is given. A pass finds depth test, blending and culling off, and leaves them so.
struct Frame {
    const FrameState& state;
    Gpu& gpu;
    FrameStats& stats;
    View view;
    Quality quality;
    float exposure = 1;
    bool only_fixed_props = false;

    // What earlier passes have left bound, as the names that shaders are to be compiled with.
    Defines probes;
    Defines sun;
    Defines lights;
    Defines fog;
    std::optional<Plane> mirror;

    /// Whether the preset, the switches and the view allow it.
    bool shows(Effect effect) const;
    bool shows_occlusion() const { return state.ambience.occlusion.enabled && shows(Effect::occlusion); }
    Defines shadow_filter() const;

    /// Fills the `View` block of lib/view.glsl.
    void bind_view() const;
    void draw(const Batch& batch, GLenum primitive = GL_TRIANGLES) const;
    /// Binds the program of a pass over the screen.
    const Program& use_screen(std::string_view fragment, const Defines& defines = {}) const {
        return gpu.shaders.use("screen.vert", fragment, defines);
    }
    /// Runs that program.
    void cover_screen() const;
};

}  // namespace sconce
