#include "viewport/renderer.h"

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "viewport/gl/state.h"
#include "viewport/pipeline.h"
#include "viewport/warm_up/warm_up.h"

namespace sconce {
namespace {

template <typename Pixel>
Raster<Pixel> read_top_down(const Texture& texture, GLenum channels, GLenum type) {
    const glm::ivec2 size = texture.size();
    Raster<Pixel> image{size.x, size.y, std::vector<Pixel>(static_cast<std::size_t>(size.x) * size.y)};
    texture.read(channels, type, std::as_writable_bytes(std::span(image.pixels)));
    throw_if_out_of_memory();
    for (int y = 0; y < size.y / 2; ++y)
        std::swap_ranges(&image.at(0, y), &image.at(0, y) + size.x, &image.at(0, size.y - 1 - y));
    return image;
}

}  // namespace

struct Renderer::Parts {
    Gpu gpu;
    Pipeline pipeline{gpu};
    WarmUp warm_up{gpu};
};

Renderer::Renderer() : parts_(std::make_unique<Parts>()) {}

Renderer::~Renderer() = default;

void Renderer::clear() {
    parts_ = std::make_unique<Parts>();
}

void Renderer::update(const SceneUpdate& update) {
    reset_gl_state();
    parts_->pipeline.scene.update(update);
    throw_if_out_of_memory();
}

void Renderer::set_icons(std::span<const Image> icons) {
    parts_->gpu.icons = icon_array(icons);
}

void Renderer::time_passes(bool on) {
    parts_->pipeline.timed = on;
}

void Renderer::set_aids(const GradeAids& aids) {
    parts_->pipeline.aids = aids;
}

void Renderer::replace_shaders(ShaderFiles files) {
    parts_->gpu.shaders.replace(std::move(files));
    parts_->warm_up.forget();
}

int Renderer::plan_warm_up(const FrameState& state) {
    parts_->warm_up.plan(parts_->pipeline.scene, state);
    return parts_->warm_up.steps_left();
}

int Renderer::warm_up_step() {
    reset_gl_state();
    parts_->warm_up.run_step(parts_->pipeline.scene);
    throw_if_out_of_memory();
    return parts_->warm_up.steps_left();
}

const FrameStats& Renderer::draw(const FrameState& state, const glm::ivec2& size, const Overlay* overlay) {
    draw_scene(state, size, overlay != nullptr && overlay->tool_brushes);
    draw_blur();
    return finish(overlay);
}

const FrameStats& Renderer::draw_preview(FrameState state, const glm::ivec2& size, const Overlay* overlay) {
    state.view = ViewMode::textured;
    parts_->pipeline.begin(std::move(state), {}, size, overlay != nullptr && overlay->tool_brushes);
    parts_->pipeline.draw_preview();
    return finish(overlay);
}

void Renderer::draw_scene(FrameState state, const glm::ivec2& size, bool tool_brushes) {
    Pipeline& pipeline = parts_->pipeline;
    const ShaderFeatures features = ShaderFeatures::of(pipeline.scene, state);
    pipeline.begin(std::move(state), features, size, tool_brushes);
    pipeline.draw_scene();
}

void Renderer::draw_blur() {
    parts_->pipeline.draw_blur();
}

Renderer::Canvas Renderer::canvas() const {
    Pipeline& pipeline = parts_->pipeline;
    pipeline.buffer().draw_into();
    return {pipeline.buffer().framebuffer().name(), pipeline.frame().view.size, pipeline.frame().exposure};
}

const FrameStats& Renderer::finish(const Overlay* overlay) {
    parts_->pipeline.finish(overlay);
    throw_if_out_of_memory();
    return parts_->pipeline.stats();
}

const FrameStats& Renderer::regrade(std::vector<WeightedLut> grades, const Overlay* overlay) {
    parts_->pipeline.set_grades(std::move(grades));
    return finish(overlay);
}

bool Renderer::adapting() {
    return parts_->pipeline.adapting();
}

void Renderer::copy_picture_to(unsigned framebuffer) const {
    const Target& picture = *parts_->pipeline.picture();
    const glm::ivec2 size = picture.texture().size();
    glBlitNamedFramebuffer(picture.framebuffer().name(), framebuffer, 0, 0, size.x, size.y, 0, 0, size.x, size.y,
                           GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

Image Renderer::read_picture() const {
    return read_top_down<glm::u8vec4>(parts_->pipeline.picture()->texture(), GL_RGBA, GL_UNSIGNED_BYTE);
}

LinearImage Renderer::read_light() const {
    return read_top_down<glm::vec3>(parts_->pipeline.buffer().light(), GL_RGB, GL_FLOAT);
}

Image Renderer::read_ungraded(int width) {
    Pipeline& pipeline = parts_->pipeline;
    if (pipeline.picture() == nullptr) return {};
    const glm::ivec2 full = pipeline.picture()->texture().size();
    const Target& ungraded = pipeline.draw_ungraded({width, std::max(width * full.y / full.x, 1)});
    return read_top_down<glm::u8vec4>(ungraded.texture(), GL_RGBA, GL_UNSIGNED_BYTE);
}

}  // namespace sconce
