#pragma once

#include <optional>
#include <string_view>

#include "entities/scene/frustum.h"
#include "viewport/frame_stats.h"
#include "viewport/shader_features.h"
#include "viewport/store/gpu_scene.h"
#include "viewport/store/material_store.h"
#include "viewport/store/shader_store.h"

namespace sconce {

class PassTimer;

/// What a renderer keeps on the GPU, whichever scene it draws.
struct Gpu {
    Gpu();

    TextureStore textures;
    MaterialStore materials;
    ShaderStore shaders;
    VertexArray mesh_layout = Batch::vertex_layout();
    VertexArray no_vertices;
    Buffer view;
    Texture icons;  ///< Of the overlay's markers.
    /// All zero. It stands in for the picture of a pass that was skipped, which saves a variant of each reader.
    Texture blank;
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

/// What every pass for one view is given. No pass changes it: what one leaves for another is its result. A pass finds
/// depth test, blending and culling off, and leaves them so.
struct Frame {
    const FrameState& state;
    GpuScene& scene;
    Gpu& gpu;
    FrameStats& stats;
    ShaderFeatures features;
    View view;
    Quality quality;
    float exposure = 1;
    bool tool_brushes = false;  ///< It also shows the faces that only an editor does.
    bool only_fixed_props = false;
    bool is_side_view = false;
    PassTimer* timer = nullptr;

    bool shows(Effect effect) const { return quality.shows(effect, state); }
    bool shows_occlusion() const { return features.occlusion && state.ambience.occlusion.enabled && !is_side_view; }

    /// For a picture that goes into this one, such as a mirror's. It is cheaper, and shows only what the game does.
    Frame side_view(const FrameState& side_state, const View& side) const;
    /// Ends the timing of a pass, if passes are timed.
    void mark(std::string_view pass) const;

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
