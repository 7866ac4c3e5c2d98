#include "viewport/scene/light_pass.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <utility>

#include "viewport/bindings.h"
#include "viewport/scene/prop_uniforms.h"

namespace sconce {
namespace {

// As in lib/surfel.glsl.
constexpr int prop_flag = 8;

constexpr int table_columns = 10;
constexpr int max_cookie_size = 1024;
constexpr std::size_t max_cookies = 256;

/// The part of a sprite sheet that shows.
glm::vec4 frame_of(const Cookie& cookie, double time) {
    const glm::dvec2 frames = glm::max(cookie.frames, 1);
    const double index = std::fmod(std::floor(time * cookie.frames_per_second + 1e-6), frames.x * frames.y);
    return {glm::dvec2(std::fmod(index, frames.x), std::floor(index / frames.x)) / frames, 1.0 / frames};
}

}  // namespace

/// All lights of the level count, so that looking round uploads nothing.
void LightPass::update_cookies(const Frame& frame) {
    std::vector<ImagePtr> images;
    int size = 1;
    for (const DynamicLight& light : frame.state.ambience.lights) {
        const ImagePtr& image = light.cookie ? light.cookie->image : nullptr;
        if (!image || std::ranges::count(images, image) > 0 || images.size() == max_cookies) continue;
        images.push_back(image);
        size = std::clamp(std::max(image->width, image->height), size, max_cookie_size);
    }
    if (std::exchange(cookie_images_, images) == images || images.empty()) return;

    cookies_ = Texture(GL_TEXTURE_2D_ARRAY, GL_SRGB8_ALPHA8, {size, size, images.size()}, Texture::Mips::all);
    for (const GLenum wrap : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T})
        glTextureParameteri(cookies_.name(), wrap, GL_REPEAT);
    glEnable(GL_FRAMEBUFFER_SRGB);
    frame.use_screen("scene/copy.frag");
    for (int layer = 0; layer < std::ssize(images); ++layer) {
        frame.gpu.textures.get(images[layer], TextureStore::Encoding::srgb).bind(0);
        const Framebuffer target(cookies_, layer, 0);
        target.draw_into();
        frame.cover_screen();
    }
    glDisable(GL_FRAMEBUFFER_SRGB);
    glGenerateTextureMipmap(cookies_.name());
}

ShaderInputs LightPass::upload(const Frame& frame, std::span<const VisibleLight> lights) {
    if (!frame.features.lights) return {};
    update_cookies(frame);

    std::vector<std::array<glm::vec4, table_columns>> rows;
    for (const VisibleLight& visible : lights) {
        const DynamicLight& light = *visible.source;
        const LightShadow shadow = light.shadow.value_or(LightShadow());
        const Cookie cookie = light.cookie.value_or(Cookie());
        const auto layer = std::ranges::find(cookie_images_, cookie.image);
        rows.push_back(
            {{{light.position, light.range},
              {light.color * visible.strength, light.specular},
              falloff_terms(light.falloff),
              {visible.axes[2], visible.cone_tangent},
              {visible.axes[0], light.props_only ? prop_flag : 0},
              {cone_terms(light.cone), light.radius},
              {light.ambient * visible.strength, layer != cookie_images_.end() ? layer - cookie_images_.begin() : -1},
              frame_of(cookie, frame.state.time),
              {glm::fract(glm::dvec2(cookie.scroll) * frame.state.time), visible.first_slot, shadow.filter_radius},
              {shadow.near, shadow.depth_bias, shadow.slope_bias, shadow.normal_bias}}});
    }
    const auto height = static_cast<int>(std::bit_ceil(rows.size()));
    if (height > table_.size().y) table_ = Texture(GL_RGBA32F, {table_columns, height});
    rows.resize(table_.size().y);
    table_.write(GL_RGBA, GL_FLOAT, rows.data());
    return ShaderInputs().texture(unit::light_table, table_).texture(unit::cookies, cookies_);
}

}  // namespace sconce
