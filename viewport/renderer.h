#pragma once

#include <memory>
#include <string_view>

#include "entities/scene/frame_state.h"
#include "viewport/overlay.h"

namespace sconce {

struct FrameStats {
    struct Pass {
        std::string_view name;
        double milliseconds;
    };

    std::vector<Pass> passes;  ///< Empty unless passes are timed.
    int draw_calls = 0;
    float exposure = 1;
    bool adapting = false;  ///< Exposure or probes have yet to settle.
};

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

    /// Whatever state it finds, it leaves OpenGL's defaults, with nothing bound.
    const FrameStats& draw(const FrameState& state, const glm::ivec2& size, const Overlay* overlay = nullptr);

    // The last frame.
    unsigned picture_texture() const;  ///< RGBA8, holding sRGB values.
    void copy_picture_to(unsigned framebuffer) const;
    Image read_picture() const;
    /// Before exposure.
    LinearImage read_light() const;

private:
    struct Passes;
    std::unique_ptr<Passes> passes_;
};

}  // namespace sconce
