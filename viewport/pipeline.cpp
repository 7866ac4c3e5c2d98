#include "viewport/pipeline.h"

#include <algorithm>
#include <utility>

#include "viewport/editor/channel_pass.h"
#include "viewport/editor/preview_pass.h"
#include "viewport/gl/state.h"

namespace sconce {
namespace {

/// Fog and some godrays have their colours after exposure, so the scene depends on it.
bool depends_on_exposure(const Frame& frame) {
    const Ambience& ambience = frame.state.ambience;
    return has_fog_in_view(frame) || ambience.film.gamma_blending ||
           std::ranges::any_of(ambience.godrays, [](const Godrays& rays) {
               return rays.enabled && !(rays.rays_exposed && rays.disc_exposed);
           });
}

}  // namespace

void Pipeline::begin(FrameState state, const ShaderFeatures& features, const glm::ivec2& size, bool tool_brushes) {
    state_ = std::move(state);
    stats_ = {};
    timer_.restart();
    picture_size_ = size;
    View view = View::of(state_.camera, size);
    view.size = glm::max(glm::ivec2(glm::round(glm::vec2(size) * state_.render_scale)), 1);
    frame_.emplace(Frame{.state = state_,
                         .scene = scene,
                         .gpu = gpu_,
                         .stats = stats_,
                         .features = features,
                         .view = view,
                         .quality = Quality::of(state_.preset),
                         .tool_brushes = tool_brushes,
                         .timer = timed ? &timer_ : nullptr});
}

/// Undoes whatever a game has done since the last stage.
const Frame& Pipeline::resume() const {
    reset_gl_state();
    glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    frame_->bind_view();
    return *frame_;
}

SceneLight Pipeline::light_scene(const Frame& frame, const std::optional<View>& mirror_view) {
    const GpuScene::Disturbances disturbances = scene.take_disturbances();
    std::vector frustums{frame.view.frustum()};
    if (mirror_view) frustums.push_back(mirror_view->frustum());
    visible_lights_ = visible_lights(frame, frustums);
    stats_.lights_drawn = static_cast<int>(visible_lights_.size());

    const SunPass::Result sun = sun_.update(frame, disturbances);
    const ShaderInputs shadows = shadows_.update(frame, visible_lights_, frustums, disturbances);
    const ShaderInputs lights = lights_.upload(frame, visible_lights_);
    frame.mark("shadows");

    const ShaderInputs probes =
        probes_.update(frame, blended_, {.sun = sun.without_cascades, .lights = lights, .shadows = shadows});
    frame.mark("probes");
    return {.sun = sun.with_cascades,
            .probes = probes,
            .lights = lights,
            .shadows = shadows,
            .visible_lights = visible_lights_};
}

void Pipeline::draw_camera_view(const Frame& frame, const SceneLight& light, const std::optional<View>& mirror_view) {
    std::optional<MirrorImage> mirror;
    if (mirror_view) mirror = mirror_.draw(frame, *mirror_view, blended_, light);
    frame.mark("mirror");

    const ViewPass::Result drawn = camera_view_.draw(frame, blended_, light, mirror);

    godrays_.draw(frame, drawn.buffer);
    frame.mark("godrays");

    draw_channel(frame, drawn.shading, drawn.occlusion, drawn.buffer);
    balls_.draw(frame, light.probes, drawn.buffer);
}

void Pipeline::draw_scene() {
    const Frame& frame = resume();
    scene.light_for(state_);
    blended_.update(scene);
    frame.mark("lightmaps");

    const std::optional<View> mirror_view = MirrorPass::view_for(frame, blended_);
    const SceneLight light = light_scene(frame, mirror_view);

    constexpr int max_attempts = 4;
    frame_->exposure = exposure_.begin(frame);
    for (int attempt = 0; attempt < max_attempts; ++attempt) {
        const float used = frame.exposure;
        draw_camera_view(frame, light, mirror_view);
        frame_->exposure = exposure_.measure(frame, buffer().light());
        frame.mark("exposure");
        if (frame.exposure == used || !depends_on_exposure(frame)) break;
    }
    stats_.exposure = frame.exposure;
}

void Pipeline::draw_preview() {
    const Frame& frame = resume();
    frame_->exposure = exposure_.begin(frame);
    sconce::draw_preview(frame, buffer());
}

void Pipeline::draw_blur() {
    const Frame& frame = resume();
    focus_.draw(frame, buffer());
    frame.mark("focus");
    motion_.draw(frame, buffer());
    frame.mark("motion_blur");
}

void Pipeline::finish(const Overlay* overlay) {
    const Frame& frame = resume();
    glow_ = bloom_.draw(frame, buffer().light());
    frame.mark("bloom");

    const Target& displayed = display_.draw(frame, buffer().light(), glow_, aids);
    frame.mark("display");

    Frame full_size = frame;
    full_size.view.size = picture_size_;
    full_size.bind_view();
    const Target* finished = finish_.draw(full_size, displayed);
    picture_ = finished != nullptr ? finished : &displayed;
    frame.mark("finish");

    if (overlay != nullptr) {
        overlay_.draw(full_size, *overlay, buffer().depth(), *picture_);
        frame.mark("overlay");
    }
    reset_gl_state();
    stats_.shaders_compiled = gpu_.shaders.compiled();
}

void Pipeline::set_grades(std::vector<WeightedLut> grades) {
    state_.grades = std::move(grades);
    stats_.passes.clear();
    timer_.restart();
}

const Target& Pipeline::draw_ungraded(const glm::ivec2& size) {
    const Target& ungraded = display_.draw_ungraded(resume(), buffer().light(), glow_, size);
    reset_gl_state();
    return ungraded;
}

}  // namespace sconce
