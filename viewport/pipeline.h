#pragma once

#include <optional>
#include <vector>

#include "viewport/editor/ball_pass.h"
#include "viewport/editor/overlay_pass.h"
#include "viewport/pass_timer.h"
#include "viewport/post/bloom_pass.h"
#include "viewport/post/display_pass.h"
#include "viewport/post/exposure_pass.h"
#include "viewport/post/finish_pass.h"
#include "viewport/post/focus_pass.h"
#include "viewport/post/godray_pass.h"
#include "viewport/post/motion_pass.h"
#include "viewport/scene/light_pass.h"
#include "viewport/scene/mirror_pass.h"
#include "viewport/scene/probe_pass.h"
#include "viewport/scene/shadow_pass.h"
#include "viewport/scene/sun_pass.h"

namespace sconce {

/// One scene and the passes that draw it, in their order. A frame is `begin`, `draw_scene` or `draw_preview`,
/// `draw_blur` and `finish`; each stage sets the OpenGL state that it needs.
class Pipeline {
public:
    explicit Pipeline(Gpu& gpu) : gpu_(gpu) {}

    GpuScene scene;
    GradeAids aids;
    bool timed = false;

    void begin(FrameState state, const ShaderFeatures& features, const glm::ivec2& size, bool tool_brushes);
    /// Linear light.
    void draw_scene();
    void draw_preview();
    void draw_blur();
    /// From light to the picture.
    void finish(const Overlay* overlay);
    /// Lets `finish` run again, with other grades.
    void set_grades(std::vector<WeightedLut> grades);
    /// What enters the grade, as samples on a grid of that size.
    const Target& draw_ungraded(const glm::ivec2& size);

    // Of the last frame.
    const Frame& frame() const { return *frame_; }
    const FrameStats& stats() const { return stats_; }
    GBuffer& buffer() { return camera_view_.buffer(); }
    /// Null before the first.
    const Target* picture() const { return picture_; }
    bool adapting() { return exposure_.adapting() || stats_.unfinished; }

private:
    const Frame& resume() const;
    SceneLight light_scene(const Frame& frame, const std::optional<View>& mirror_view);
    void draw_camera_view(const Frame& frame, const SceneLight& light, const std::optional<View>& mirror_view);

    Gpu& gpu_;
    SunPass sun_;
    ShadowPass shadows_;
    LightPass lights_;
    ProbePass probes_;
    MirrorPass mirror_;
    ViewPass camera_view_;
    BlendedPass blended_;
    GodrayPass godrays_;
    ExposurePass exposure_;
    FocusPass focus_;
    MotionPass motion_;
    BloomPass bloom_;
    DisplayPass display_;
    FinishPass finish_;
    BallPass balls_;
    OverlayPass overlay_;

    // Of the last frame.
    FrameState state_;
    FrameStats stats_;
    PassTimer timer_{stats_};
    std::optional<Frame> frame_;
    glm::ivec2 picture_size_{1};
    std::vector<VisibleLight> visible_lights_;
    const Texture* glow_ = nullptr;
    const Target* picture_ = nullptr;
};

}  // namespace sconce
