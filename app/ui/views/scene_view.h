#pragma once

#include <QElapsedTimer>
#include <QOpenGLTextureBlitter>
#include <QOpenGLWidget>

#include "app/project/shader_files.h"
#include "app/ui/graphics_device.h"
#include "app/ui/views/pilot.h"

namespace sconce {

/// The 3D view: it asks the renderer for frames and presents them.
class SceneView : public QOpenGLWidget {
public:
    /// Throws GraphicsError.
    explicit SceneView(Editor& editor);
    ~SceneView() override;

    Pilot& pilot() { return pilot_; }
    LevelView& view() { return pilot_.view(); }

    /// What the grading workspace asks of the view.
    struct Grading {
        std::shared_ptr<const Lut> alone;  ///< Takes the place of the level's grades.
        GradeAids aids;
        bool dragging = false;  ///< Only the grade and the aids change, so the scene need not be drawn again.
        std::function<void()> on_frame;
    } grading;

    /// Hands the next click to `take`, not to the tool. Any other button or Esc cancels.
    void pick_once(const QString& prompt, std::function<void(const Pointer&)> take);
    /// Draws the view as it is, at any size and with nothing of the editor's in it. Throws GraphicsError.
    const Renderer& draw_still(const glm::ivec2& size, const std::function<void(FrameState&)>& adjust = {});
    /// The weights of the level's grades in the last frame.
    const GradeFader& fader() const;
    /// The last frame as it enters the grade, sampled at that width. Empty before the first.
    Image read_ungraded(int width);
    /// What the last frame was graded with.
    const std::vector<WeightedLut>& shown_grades() const { return shown_grades_; }
    const FrameStats& stats() const { return stats_; }
    /// How often the scene has been drawn.
    int frames_drawn() const { return frames_drawn_; }

private:
    void initializeGL() override;
    void paintGL() override;
    bool event(QEvent* event) override;

    FrameState frame_state();
    bool is_slow() const;
    /// Where software OpenGL is slow, less than 1 during a flight or a drag.
    float scale_for_speed();
    void paint_over(const Sketch& sketch, const QString& failure);
    void reload_shaders();
    bool eventFilter(QObject* target, QEvent* event) override;
    void release_blitter();

    Editor& editor_;
    Pilot pilot_;
    GraphicsDevice device_;
    std::optional<QOpenGLTextureBlitter> blitter_;
    QElapsedTimer since_frame_;
    QElapsedTimer clock_;
    bool adapting_ = false;
    FrameStats stats_;
    std::vector<WeightedLut> shown_grades_;
    QSize drawn_size_;  ///< Of the renderer's last frame, if that is the view's and is sharp.
    GradeFader fader_;

    bool software_ = false;
    Camera last_camera_;
    double sharp_frame_ms_ = 0;  ///< What the last frame at full size cost.
    QTimer* sharpen_;
    ShaderWatch shaders_;
    std::function<void(const Pointer&)> on_pick_;
    int frames_drawn_ = 0;
};

}  // namespace sconce
