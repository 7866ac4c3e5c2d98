#pragma once

#include <QElapsedTimer>
#include <QOpenGLTextureBlitter>
#include <QOpenGLWidget>

#include "app/project/shader_files.h"
#include "app/ui/graphics_device.h"
#include "app/ui/views/level_view.h"

namespace sconce {

/// The 3D view: the renderer's picture, and a camera that flies.
class SceneView : public QOpenGLWidget {
public:
    /// Throws GraphicsError.
    explicit SceneView(Editor& editor);
    ~SceneView() override;

    LevelView& view() { return view_; }
    /// Their keys fly forward, back, right, left, up and down.
    std::vector<const QAction*> flight_keys;
    /// What the grading workspace asks of the view.
    struct Grading {
        std::shared_ptr<const Lut> alone;  ///< Takes the place of the level's grades.
        GradeAids aids;
        bool dragging = false;  ///< Only the grade and the aids change, so the scene need not be drawn again.
        std::function<void()> on_frame;
    } grading;

    /// Turns with the mouse while no button is held.
    void toggle_mouse_look();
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
    /// On software OpenGL, less than 1 while the camera moves.
    float scale_for_speed();
    void paint_over(const Sketch& sketch, const QString& failure);
    void reload_shaders();
    bool eventFilter(QObject* target, QEvent* event) override;
    void release_blitter();
    void navigate(Qt::MouseButton button, const glm::dvec2& pixels, const Pointer& start);
    std::optional<std::size_t> flight_key(const QKeyEvent& key) const;
    /// Returns whether it was one of the keys that fly.
    bool track_key(const QKeyEvent& key);
    void fly();
    /// Takes over the camera as a walk begins, and hands it back as it ends.
    void follow_walk();
    void walk_on();

    Editor& editor_;
    LevelView view_;
    GraphicsDevice device_;
    std::optional<QOpenGLTextureBlitter> blitter_;
    QElapsedTimer since_frame_;
    QElapsedTimer clock_;
    bool adapting_ = false;
    FrameStats stats_;
    std::vector<WeightedLut> shown_grades_;
    QSize drawn_size_;  ///< Of the renderer's last frame, if that is the view's and is sharp.
    GradeFader fader_;
    std::optional<Camera> before_walk_;
    bool jump_ = false;
    bool software_ = false;
    Camera last_camera_;
    double sharp_frame_ms_ = 0;  ///< What the last frame at full size cost.
    QTimer* sharpen_;
    ShaderWatch shaders_;
    std::function<void(const Pointer&)> on_pick_;
    int frames_drawn_ = 0;

    std::set<std::size_t> keys_held_;  ///< Of `flight_keys`.
    QTimer* flight_;
    QElapsedTimer since_step_;
    double speed_ = 480;  ///< Units a second.
    bool mouse_look_ = false;
    std::optional<std::pair<glm::dvec2, glm::dvec3>> pivot_;  ///< Of the drag that began at that pixel.
};

}  // namespace sconce
