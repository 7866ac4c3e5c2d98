#pragma once

#include <memory>
#include <string_view>

#include "entities/scene/frame_state.h"
#include "viewport/frame_stats.h"
#include "viewport/grade_aids.h"
#include "viewport/overlay.h"
#include "viewport/shader_text.h"

namespace sconce {

/// Draws a scene, for the editor, the command line and the runtime alike. From construction to destruction every call
/// needs the same OpenGL context current, after `load_opengl`. Any may throw GraphicsError.
class Renderer {
public:
    Renderer();
    ~Renderer();

    /// Copies what has changed. The scene need not outlive the call.
    void update(const Scene& scene, const SceneChanges& changes);
    /// The pictures that an overlay's markers name by number. All are of one size, with colour multiplied by alpha.
    void set_icons(std::span<const Image> icons);
    /// Waits for the GPU after each pass, to time it.
    void time_passes(bool on);
    void set_aids(const GradeAids& aids);
    /// Compiles all shaders again with these texts. If one fails, nothing changes.
    void replace_shaders(ShaderFiles files);

    /// Whatever state it finds, it leaves OpenGL's defaults, with nothing bound.
    const FrameStats& draw(const FrameState& state, const glm::ivec2& size, const Overlay* overlay = nullptr);
    // `draw` in three stages, so that a game can add objects of its own after the first and the second.
    void draw_scene(FrameState state, const glm::ivec2& size, bool tool_brushes = false);
    /// Depth of field and motion blur.
    void draw_blur();
    const FrameStats& finish(const Overlay* overlay = nullptr);

    /// Where such objects go: linear light before exposure, and depth as `Camera::view_projection` has it.
    struct Canvas {
        unsigned framebuffer;
        glm::ivec2 size;
        float exposure;
    };
    Canvas canvas() const;

    /// The last frame again with other grades, for the cost of its last passes.
    const FrameStats& regrade(std::vector<WeightedLut> grades, const Overlay* overlay = nullptr);

    /// Whether another frame of the same state would differ. Ask once the GPU has finished.
    bool adapting();

    // The last frame.
    unsigned picture_texture() const;  ///< RGBA8, holding sRGB values.
    void copy_picture_to(unsigned framebuffer) const;
    Image read_picture() const;
    /// Before exposure.
    LinearImage read_light() const;
    /// As it enters the grade, sampled at that width.
    Image read_ungraded(int width);

private:
    struct Passes;
    std::unique_ptr<Passes> passes_;
};

}  // namespace sconce
