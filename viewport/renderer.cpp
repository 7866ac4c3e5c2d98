#include "viewport/renderer.h"

#include <algorithm>
#include <chrono>

#include "viewport/passes/ball_pass.h"
#include "viewport/passes/display_pass.h"
#include "viewport/passes/exposure_pass.h"
#include "viewport/passes/overlay_pass.h"
#include "viewport/passes/probe_pass.h"
#include "viewport/passes/shading_pass.h"

namespace sconce {
namespace {

constexpr int texture_units = 8;

/// A game may have left anything set.
void reset_state() {
    for (const GLenum capability : {GL_BLEND, GL_CULL_FACE, GL_DEPTH_TEST, GL_STENCIL_TEST, GL_SCISSOR_TEST,
                                    GL_FRAMEBUFFER_SRGB, GL_POLYGON_OFFSET_FILL, GL_RASTERIZER_DISCARD,
                                    GL_PRIMITIVE_RESTART, GL_DEPTH_CLAMP, GL_TEXTURE_CUBE_MAP_SEAMLESS}) {
        glDisable(capability);
    }
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glDepthMask(GL_TRUE);
    glDepthRange(0, 1);
    glCullFace(GL_BACK);
    glFrontFace(GL_CCW);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    glBlendEquation(GL_FUNC_ADD);
    glBlendFunc(GL_ONE, GL_ZERO);
    glClipControl(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
    for (const GLenum setting : {GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS,
                                 GL_UNPACK_IMAGE_HEIGHT, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS}) {
        glPixelStorei(setting, 0);
    }
    for (const GLenum setting : {GL_UNPACK_ALIGNMENT, GL_PACK_ALIGNMENT}) glPixelStorei(setting, 4);
    for (const GLenum target : {GL_PIXEL_UNPACK_BUFFER, GL_PIXEL_PACK_BUFFER}) glBindBuffer(target, 0);
    glBindSamplers(0, texture_units, nullptr);
    glBindTextures(0, texture_units, nullptr);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBindVertexArray(0);
    glUseProgram(0);
}

template <typename Pixel>
Raster<Pixel> read_top_down(const Texture& texture, GLenum channels, GLenum type) {
    const glm::ivec2 size = texture.size();
    Raster<Pixel> image{size.x, size.y, std::vector<Pixel>(static_cast<std::size_t>(size.x) * size.y)};
    texture.read(channels, type, std::as_writable_bytes(std::span(image.pixels)));
    for (int y = 0; y < size.y / 2; ++y)
        std::swap_ranges(&image.at(0, y), &image.at(0, y) + size.x, &image.at(0, size.y - 1 - y));
    return image;
}

}  // namespace

struct Renderer::Passes {
    /// Ends the timing of a pass.
    void mark(std::string_view name) {
        if (!timed) return;
        glFinish();
        const auto now = std::chrono::steady_clock::now();
        stats.passes.push_back(
            {name, std::chrono::duration<double, std::milli>(now - std::exchange(last_mark, now)).count()});
    }

    OverlayPass& overlay() { return overlay_pass ? *overlay_pass : overlay_pass.emplace(); }

    GpuScene scene;
    TextureStore textures;
    VertexArray mesh_layout = Batch::vertex_layout();
    VertexArray no_vertices;
    Buffer view;

    ProbePass probes;
    GeometryPass geometry;
    ShadingPass shading;
    ExposurePass exposure;
    DisplayPass display;
    // A game never pays for these.
    std::optional<BallPass> balls;
    std::optional<OverlayPass> overlay_pass;

    FrameStats stats;
    bool timed = false;
    std::chrono::steady_clock::time_point last_mark;
};

Renderer::Renderer() : passes_(std::make_unique<Passes>()) {}

Renderer::~Renderer() = default;

void Renderer::update(const Scene& scene, const SceneChanges& changes) {
    reset_state();
    passes_->scene.update(scene, changes);
}

void Renderer::set_icons(std::span<const Image> icons) {
    passes_->overlay().set_icons(icons);
}

void Renderer::time_passes(bool on) {
    passes_->timed = on;
}

const FrameStats& Renderer::draw(const FrameState& state, const glm::ivec2& size, const Overlay* overlay) {
    Passes& passes = *passes_;
    passes.stats = {};
    passes.last_mark = std::chrono::steady_clock::now();
    reset_state();
    glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
    passes.scene.light_for(state);
    Frame frame{state, size, passes.scene, passes.textures, passes.mesh_layout, passes.no_vertices, passes.view};
    frame.bind_view();
    passes.mark("lightmaps");

    frame.reflecting = passes.probes.update(frame);
    passes.mark("probes");
    const GBuffer& surfaces = passes.geometry.draw(frame, overlay != nullptr && overlay->tool_brushes);
    passes.mark("geometry");
    const Texture& light = passes.shading.draw(frame, surfaces);
    if (state.view >= ViewMode::ambient_cubes)
        (passes.balls ? *passes.balls : passes.balls.emplace()).draw(frame, surfaces.depth);
    passes.mark("shading");
    const float exposure = passes.exposure.draw(frame, light);
    passes.mark("exposure");
    const Target& picture = passes.display.draw(frame, light, exposure);
    passes.mark("display");
    if (overlay != nullptr) {
        passes.overlay().draw(frame, *overlay, surfaces.depth, picture);
        passes.mark("overlay");
    }

    reset_state();
    passes.stats.draw_calls = frame.draw_calls;
    passes.stats.exposure = exposure;
    passes.stats.adapting = passes.exposure.adapting() || passes.probes.pending();
    return passes.stats;
}

unsigned Renderer::picture_texture() const {
    return passes_->display.result().texture().name();
}

void Renderer::copy_picture_to(unsigned framebuffer) const {
    const Target& picture = passes_->display.result();
    const glm::ivec2 size = picture.texture().size();
    glBlitNamedFramebuffer(picture.framebuffer().name(), framebuffer, 0, 0, size.x, size.y, 0, 0, size.x, size.y,
                           GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

Image Renderer::read_picture() const {
    return read_top_down<glm::u8vec4>(passes_->display.result().texture(), GL_RGBA, GL_UNSIGNED_BYTE);
}

LinearImage Renderer::read_light() const {
    return read_top_down<glm::vec3>(passes_->shading.result(), GL_RGB, GL_FLOAT);
}

}  // namespace sconce
