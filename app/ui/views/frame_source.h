#pragma once

#include <QObject>
#include <array>
#include <exception>
#include <optional>
#include <string>

#include "app/ui/render_thread.h"

class QOpenGLFramebufferObject;

namespace sconce {

/// All that one frame of the 3D view is drawn from. It is a snapshot, so the level may change meanwhile.
struct FrameRequest {
    enum class Kind : std::uint8_t {
        full,
        regrade,  ///< Only the grades and the aids differ from the last frame's.
        preview,  ///< There is no light to show yet.
    };

    Kind kind = Kind::full;
    std::optional<SceneUpdate> update;
    FrameState state;
    glm::ivec2 size{1};
    std::optional<Overlay> overlay;
    GradeAids aids;
    bool timed = false;
};

struct DrawnFrame {
    unsigned texture =
        0;  ///< RGBA8, holding sRGB values; 0 after a failure. It lasts until the next but one is asked for.
    FrameStats stats;
    bool is_preview = false;
    bool adapting = false;
    double milliseconds = 0;
    int warm_up_steps_left = 0;
    std::string failure;
    bool scene_lost = false;  ///< The next request has to bring all of it.
};

/// Draws the 3D view's frames and compiles its shaders on the render thread, and reports on the interface thread.
class FrameSource : public QObject {
public:
    /// Throws GraphicsError.
    explicit FrameSource(std::vector<Image> icons);
    ~FrameSource() override;

    RenderThread& render_thread() { return thread_; }
    bool is_software() const { return thread_.is_software(); }

    /// While shaders are missing it draws a preview, unless they are so few that it can wait for them.
    void draw(FrameRequest request, std::function<void(const DrawnFrame&)> then);
    struct Still {
        Image picture;
        LinearImage light;  ///< Before exposure. Empty unless it was asked for.
    };
    /// Waits for the picture, and throws what drawing it throws.
    Still draw_still(const SceneUpdate& update, const FrameState& state, const glm::ivec2& size, bool with_light);
    /// `then` gets the number of steps that are left.
    void warm_up_step(std::function<void(int)> then);
    /// To be called in a widget's context once that has drawn with a frame's texture.
    void presented();

private:
    // These run on the render thread.
    DrawnFrame draw_now(Renderer& renderer, const FrameRequest& request);
    int prepare_shaders(Renderer& renderer, const FrameState& state) const;
    unsigned publish(const Renderer& renderer, const glm::ivec2& size);
    void start_again(Renderer& renderer);

    // Of the render thread.
    std::vector<Image> icons_;
    std::array<std::unique_ptr<QOpenGLFramebufferObject>, 2> pictures_;  ///< One is shown while the other is drawn.
    bool last_was_full_ = false;
    std::exception_ptr earlier_failure_;  ///< Of a job between frames. The next frame reports it.

    RenderThread thread_;
};

}  // namespace sconce
