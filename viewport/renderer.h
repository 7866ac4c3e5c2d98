#pragma once

#include <memory>
#include <string_view>

#include "entities/scene/frame_state.h"
#include "viewport/frame_stats.h"
#include "viewport/grade_aids.h"
#include "viewport/overlay.h"
#include "viewport/scene_update.h"
#include "viewport/shader_text.h"

namespace sconce {

/// Draws a scene, for the editor, the command line and the runtime alike. From construction to destruction every call
/// needs the same OpenGL context current, after `load_opengl`. Any may throw GraphicsError; after a
/// GraphicsMemoryError only `clear` is safe.
class Renderer {
public:
    Renderer();
    ~Renderer();

    /// Frees all that it holds, and is as new.
    void clear();
    /// Copies what has changed. The scene need not outlive the call.
    void update(const Scene& scene, const SceneChanges& changes) { update(SceneUpdate::of(scene, changes)); }
    void update(const SceneUpdate& update);
    /// The pictures that an overlay's markers name by number. All are of one size, with colour multiplied by alpha.
    void set_icons(std::span<const Image> icons);
    /// Waits for the GPU after each pass, to time it.
    void time_passes(bool on);
    void set_aids(const GradeAids& aids);
    /// Compiles all shaders again with these texts. If one fails, nothing changes.
    void replace_shaders(ShaderFiles files);

    /// A frame compiles the shaders that it lacks, which can take seconds. To get that over with, plan for the scene
    /// and the settings of `state`, and take steps until none is left; then no camera and no logic needs another
    /// shader. Both return the steps that are left. Plan again after each `update`; it is cheap if little has changed.
    int plan_warm_up(const FrameState& state);
    int warm_up_step();
    /// The level with its textures alone, which needs only a few small shaders.
    const FrameStats& draw_preview(FrameState state, const glm::ivec2& size, const Overlay* overlay = nullptr);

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
    void copy_picture_to(unsigned framebuffer) const;
    Image read_picture() const;
    /// Before exposure.
    LinearImage read_light() const;
    /// As it enters the grade, sampled at that width.
    Image read_ungraded(int width);

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

}  // namespace sconce
