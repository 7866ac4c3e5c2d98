#pragma once

#include <QElapsedTimer>
#include <QOpenGLTextureBlitter>
#include <QOpenGLWidget>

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
    /// Turns with the mouse while no button is held.
    void toggle_mouse_look();
    /// How often the scene has been drawn.
    int frames_drawn() const { return frames_drawn_; }

private:
    void initializeGL() override;
    void paintGL() override;
    bool event(QEvent* event) override;

    FrameState frame_state();
    void release_blitter();
    void navigate(Qt::MouseButton button, const glm::dvec2& pixels, const Pointer& start);
    std::optional<std::size_t> flight_key(const QKeyEvent& key) const;
    /// Returns whether it was one of the keys that fly.
    bool track_key(const QKeyEvent& key);
    void fly();

    Editor& editor_;
    LevelView view_;
    GraphicsDevice device_;
    std::optional<QOpenGLTextureBlitter> blitter_;
    QElapsedTimer since_frame_;
    QElapsedTimer clock_;
    bool adapting_ = false;
    int frames_drawn_ = 0;

    std::set<std::size_t> keys_held_;  ///< Of `flight_keys`.
    QTimer* flight_;
    QElapsedTimer since_step_;
    double speed_ = 480;  ///< Units a second.
    bool mouse_look_ = false;
    std::optional<std::pair<glm::dvec2, glm::dvec3>> pivot_;  ///< Of the drag that began at that pixel.
};

}  // namespace sconce
