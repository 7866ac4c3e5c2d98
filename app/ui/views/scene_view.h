#pragma once

#include <QElapsedTimer>
#include <QOpenGLTextureBlitter>
#include <QOpenGLWidget>

#include "app/project/shader_files.h"
#include "app/ui/views/frame_source.h"
#include "app/ui/views/pilot.h"

namespace sconce {

/// The 3D view: it asks the render thread for frames, one at a time, and presents them. Between frames it has the
/// level's shaders compiled.
class SceneView : public QOpenGLWidget {
public:
    /// Throws GraphicsError.
    explicit SceneView(Editor& editor);
    ~SceneView() override;

    Pilot& pilot() { return pilot_; }
    LevelView& view() { return pilot_.view(); }
    RenderThread& render_thread() { return source_.render_thread(); }
    /// Asks for a new frame. `update` only presents the last one again.
    void redraw();

    /// What the grading workspace asks of the view.
    struct Grading {
        std::shared_ptr<const Lut> alone;  ///< Takes the place of the level's grades.
        GradeAids aids;
        bool dragging = false;  ///< Only the grade and the aids change, so the scene need not be drawn again.
        std::function<void()> on_frame;
    } grading;

    /// Hands the next click to `take`, not to the tool. Any other button or Esc cancels.
    void pick_once(const QString& prompt, std::function<void(const Pointer&)> take);

    /// Draws the view as it is, at any size and with nothing of the editor's in it, and waits for that. Throws
    /// GraphicsError.
    Image draw_still(const glm::ivec2& size, const std::function<void(FrameState&)>& adjust = {});
    /// The same before exposure.
    LinearImage draw_still_light(const glm::ivec2& size);
    /// The weights of the level's grades in the last frame.
    const GradeFader& fader() const;
    /// The last frame as it enters the grade, sampled at that width. `then` is called later, if there is such a frame.
    void read_ungraded(int width, std::function<void(Image)> then);
    /// What the last frame was graded with.
    const std::vector<WeightedLut>& shown_grades() const { return shown_.grades; }
    const FrameStats& stats() const { return frame_.stats; }

    /// Of the level, previews included.
    int frames_drawn() const { return frames_drawn_; }
    int previews_drawn() const { return previews_drawn_; }
    /// Nothing is being drawn or compiled, and the picture is that of the level as it is.
    bool at_rest() const;

private:
    /// What a frame was asked for with.
    struct Asked {
        Sketch sketch;
        Projection projection;
        std::vector<WeightedLut> grades;
        QSize sharp_size;  ///< Empty if it is drawn coarsely.
        FrameRequest::Kind kind = FrameRequest::Kind::full;
    };
    enum class Activity : std::uint8_t { idle, drawing, presenting, compiling };

    void initializeGL() override;
    void resizeGL(int width, int height) override;
    void paintGL() override;
    bool event(QEvent* event) override;
    bool eventFilter(QObject* target, QEvent* event) override;

    void start_next_job();
    void request_frame();
    void take_frame(const Asked& asked, const DrawnFrame& frame);
    void note_warm_up(int steps_left);
    FrameState frame_state();
    SceneUpdate scene_update();
    FrameSource::Still still(const glm::ivec2& size, const std::function<void(FrameState&)>& adjust, bool with_light);
    bool waits_for_light() const;
    bool is_slow() const;
    /// Where software OpenGL is slow, less than 1 during a flight or a drag.
    float scale_for_speed(bool moving);
    QStringList captions() const;
    void paint_over();
    void reload_shaders();
    void release_blitter();

    Editor& editor_;
    Pilot pilot_;
    std::optional<QOpenGLTextureBlitter> blitter_;
    QElapsedTimer since_frame_;
    QElapsedTimer clock_;
    GradeFader fader_;
    ShaderWatch shaders_;
    std::function<void(const Pointer&)> on_pick_;

    Activity activity_ = Activity::idle;
    bool stale_ = true;
    SceneChanges unsent_;           ///< Kept until the render thread has them, in case memory runs out on the way.
    bool frame_came_last_ = false;  ///< Rather than a step of the warm-up.
    QTimer* next_job_;
    QTimer* animate_;
    QTimer* sharpen_;
    QTimer* calm_;  ///< Runs until the user has paused for long enough to compile.
    int warm_up_steps_left_ = 0;
    int warm_up_steps_ = 0;

    // The frame that is shown.
    Asked shown_;
    DrawnFrame frame_;
    bool adapting_ = false;
    bool renderer_holds_it_ = false;  ///< So it can be graded again.
    double sharp_frame_ms_ = 0;       ///< What the last frame at full size cost.
    int frames_drawn_ = 0;
    int previews_drawn_ = 0;

    FrameSource source_;
};

}  // namespace sconce
