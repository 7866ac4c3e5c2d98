#include "viewport/renderer.h"

#include <algorithm>
#include <chrono>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "viewport/editor/ball_pass.h"
#include "viewport/editor/channel_pass.h"
#include "viewport/editor/overlay_pass.h"
#include "viewport/gl/state.h"
#include "viewport/post/bloom_pass.h"
#include "viewport/post/display_pass.h"
#include "viewport/post/exposure_pass.h"
#include "viewport/post/finish_pass.h"
#include "viewport/post/focus_pass.h"
#include "viewport/post/godray_pass.h"
#include "viewport/post/motion_pass.h"
#include "viewport/post/occlusion_pass.h"
#include "viewport/scene/geometry_pass.h"
#include "viewport/scene/mirror_pass.h"
#include "viewport/scene/probe_pass.h"
#include "viewport/scene/shading_pass.h"
#include "viewport/scene/shadow_pass.h"
#include "viewport/scene/sun_pass.h"

namespace sconce {
namespace {

template <typename Pixel>
Raster<Pixel> read_top_down(const Texture& texture, GLenum channels, GLenum type) {
    const glm::ivec2 size = texture.size();
    Raster<Pixel> image{size.x, size.y, std::vector<Pixel>(static_cast<std::size_t>(size.x) * size.y)};
    texture.read(channels, type, std::as_writable_bytes(std::span(image.pixels)));
    for (int y = 0; y < size.y / 2; ++y)
        std::swap_ranges(&image.at(0, y), &image.at(0, y) + size.x, &image.at(0, size.y - 1 - y));
    return image;
}

/// Fog and some godrays have their colours after exposure, so the scene depends on it.
bool depends_on_exposure(const Frame& frame) {
    const Ambience& ambience = frame.state.ambience;
    return !frame.fog.empty() || ambience.film.gamma_blending ||
           std::ranges::any_of(ambience.godrays, [](const Godrays& rays) {
               return rays.enabled && !(rays.rays_exposed && rays.disc_exposed);
           });
}

}  // namespace

struct Renderer::Passes {
    /// Brings up to date all that does not depend on the screen: probes, shadows and the list of lights.
    void prepare(Frame& frame) {
        gpu.scene.light_for(frame.state);
        blended.update(gpu.scene);
        mark("lightmaps");

        const GpuScene::Disturbances disturbances = gpu.scene.take_disturbances();
        mirror_view = MirrorPass::view_for(frame, blended);
        std::vector frustums{frame.view.frustum()};
        if (mirror_view) frustums.push_back(mirror_view->frustum());
        visible = visible_lights(frame, frustums);
        stats.lights_drawn = static_cast<int>(visible.size());
        sun.update(frame, disturbances);
        shadow_defines = shadows.update(frame, visible, frustums, disturbances);
        frame.lights = lights.upload(frame, visible).with(shadow_defines);
        mark("shadows");

        probes.update(frame, blended);
        mark("probes");
    }

    /// Linear light.
    void draw_scene(Frame& frame, bool backdrop) {
        if (mirror_view) mirror.draw(frame, *mirror_view, visible, lights, blended);
        mark("mirror");

        frame.bind_view();
        fog.upload(frame);
        lights.cluster(frame, visible);
        draw_geometry(frame, buffer, backdrop);
        mark("geometry");

        const Texture* occluded = occlusion.draw(frame, buffer);
        mark("occlusion");

        draw_shading(frame, buffer, occluded);
        mark("shading");

        blended.draw(frame, buffer);
        if (blended.draw_key_surfaces(frame, buffer) && occluded != nullptr)
            draw_occlusion_only(frame, buffer, *occlusion.draw(frame, buffer));
        mark("blended");

        godrays.draw(frame, buffer);
        mark("godrays");

        draw_channel(frame, buffer, occluded, !shadow_defines.empty());
        if (frame.state.view == ViewMode::ambient_cubes || frame.state.view == ViewMode::probes) {
            buffer.draw_into();
            (balls ? *balls : balls.emplace()).draw(frame, buffer.depth());
        }
    }

    void draw_exposed_scene(Frame& frame, bool backdrop) {
        constexpr int most_attempts = 4;
        frame.exposure = exposure.begin(frame);
        for (int attempt = 0; attempt < most_attempts; ++attempt) {
            const float used = frame.exposure;
            draw_scene(frame, backdrop);
            exposure.measure(frame, buffer.light());
            mark("exposure");
            if (frame.exposure == used || !depends_on_exposure(frame)) break;
        }
        stats.exposure = frame.exposure;
    }

    /// Whatever a game has done since the last stage.
    Frame& resume() {
        reset_gl_state();
        glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
        glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
        current->bind_view();
        return *current;
    }

    /// From light to the picture.
    void draw_camera(Frame& frame) {
        glow = bloom.draw(frame, buffer.light());
        mark("bloom");

        const Target& displayed = display.draw(frame, buffer.light(), glow, aids);
        mark("display");

        frame.view = View::of(frame.state.camera, picture_size);
        frame.bind_view();
        const Target* finished = finish.draw(frame, displayed);
        picture = finished != nullptr ? finished : &displayed;
        mark("finish");
    }

    /// Ends the timing of a pass.
    void mark(std::string_view name) {
        if (!timed) return;
        glFinish();
        const auto now = std::chrono::steady_clock::now();
        const double milliseconds =
            std::chrono::duration<double, std::milli>(now - std::exchange(last_mark, now)).count();
        const auto known = std::ranges::find(stats.passes, name, &FrameStats::Pass::name);
        if (known != stats.passes.end()) {
            known->milliseconds += milliseconds;
        } else {
            stats.passes.push_back({name, milliseconds});
        }
    }

    OverlayPass& overlay() { return overlay_pass ? *overlay_pass : overlay_pass.emplace(); }

    Gpu gpu;
    GBuffer buffer;
    SunPass sun;
    ShadowPass shadows;
    LightPass lights;
    ProbePass probes;
    MirrorPass mirror;
    FogPass fog;
    OcclusionPass occlusion;
    BlendedPass blended;
    GodrayPass godrays;
    ExposurePass exposure;
    FocusPass focus;
    MotionPass motion;
    BloomPass bloom;
    DisplayPass display;
    FinishPass finish;
    // A game never pays for these.
    std::optional<BallPass> balls;
    std::optional<OverlayPass> overlay_pass;

    // Of the last frame.
    FrameState state;
    std::optional<Frame> current;
    glm::ivec2 picture_size{1};
    std::optional<View> mirror_view;
    std::vector<VisibleLight> visible;
    Defines shadow_defines;
    const Texture* glow = nullptr;
    const Target* picture = nullptr;
    FrameStats stats;
    bool timed = false;
    GradeAids aids;
    std::chrono::steady_clock::time_point last_mark;
};

Renderer::Renderer() : passes_(std::make_unique<Passes>()) {}

Renderer::~Renderer() = default;

void Renderer::update(const Scene& scene, const SceneChanges& changes) {
    reset_gl_state();
    passes_->gpu.scene.update(scene, changes);
}

void Renderer::set_icons(std::span<const Image> icons) {
    passes_->overlay().set_icons(icons);
}

void Renderer::time_passes(bool on) {
    passes_->timed = on;
}

void Renderer::set_aids(const GradeAids& aids) {
    passes_->aids = aids;
}

void Renderer::replace_shaders(ShaderFiles files) {
    passes_->gpu.shaders.replace(std::move(files));
}

const FrameStats& Renderer::draw(const FrameState& state, const glm::ivec2& size, const Overlay* overlay) {
    draw_scene(state, size, overlay != nullptr && overlay->tool_brushes);
    draw_blur();
    return finish(overlay);
}

void Renderer::draw_scene(FrameState state, const glm::ivec2& size, bool tool_brushes) {
    Passes& passes = *passes_;
    passes.stats = {};
    passes.last_mark = std::chrono::steady_clock::now();
    ++passes.gpu.frame_number;
    passes.picture_size = size;
    passes.current.emplace(
        Frame{passes.state, passes.gpu, passes.stats, View::of(state.camera, size), Quality::of(state.preset)});
    passes.current->view.size = glm::max(glm::ivec2(glm::round(glm::vec2(size) * state.render_scale)), 1);
    passes.state = std::move(state);

    Frame& frame = passes.resume();
    passes.prepare(frame);
    passes.draw_exposed_scene(frame, tool_brushes);
}

void Renderer::draw_blur() {
    Passes& passes = *passes_;
    const Frame& frame = passes.resume();
    passes.focus.draw(frame, passes.buffer);
    passes.mark("focus");
    passes.motion.draw(frame, passes.buffer);
    passes.mark("motion_blur");
}

Renderer::Canvas Renderer::canvas() const {
    passes_->buffer.draw_into();
    return {passes_->buffer.framebuffer().name(), passes_->current->view.size, passes_->current->exposure};
}

const FrameStats& Renderer::finish(const Overlay* overlay) {
    Passes& passes = *passes_;
    Frame& frame = passes.resume();
    passes.draw_camera(frame);
    if (overlay != nullptr) {
        passes.overlay().draw(frame, *overlay, passes.buffer.depth(), *passes.picture);
        passes.mark("overlay");
    }

    reset_gl_state();
    passes.stats.shaders_compiled = passes.gpu.shaders.compiled();
    return passes.stats;
}

const FrameStats& Renderer::regrade(std::vector<WeightedLut> grades, const Overlay* overlay) {
    Passes& passes = *passes_;
    passes.state.grades = std::move(grades);
    passes.current->view.size = passes.buffer.light().size();
    passes.stats.passes.clear();
    passes.last_mark = std::chrono::steady_clock::now();
    return finish(overlay);
}

bool Renderer::adapting() {
    return passes_->exposure.adapting() || passes_->stats.unfinished;
}

unsigned Renderer::picture_texture() const {
    return passes_->picture->texture().name();
}

void Renderer::copy_picture_to(unsigned framebuffer) const {
    const Target& picture = *passes_->picture;
    const glm::ivec2 size = picture.texture().size();
    glBlitNamedFramebuffer(picture.framebuffer().name(), framebuffer, 0, 0, size.x, size.y, 0, 0, size.x, size.y,
                           GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

Image Renderer::read_picture() const {
    return read_top_down<glm::u8vec4>(passes_->picture->texture(), GL_RGBA, GL_UNSIGNED_BYTE);
}

LinearImage Renderer::read_light() const {
    return read_top_down<glm::vec3>(passes_->buffer.light(), GL_RGB, GL_FLOAT);
}

Image Renderer::read_ungraded(int width) {
    Passes& passes = *passes_;
    if (passes.picture == nullptr) return {};
    const glm::ivec2 size(width, std::max(width * passes.picture_size.y / passes.picture_size.x, 1));
    const Target& ungraded = passes.display.draw_ungraded(passes.resume(), passes.buffer.light(), passes.glow, size);
    reset_gl_state();
    return read_top_down<glm::u8vec4>(ungraded.texture(), GL_RGBA, GL_UNSIGNED_BYTE);
}

}  // namespace sconce
