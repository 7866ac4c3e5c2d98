#include "viewport/scene/light_pass.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <utility>

#include "viewport/bindings.h"
#include "viewport/scene/prop_uniforms.h"

namespace sconce {
namespace {

// As in lib/dynamic_lights.glsl and lib/surfel.glsl.
constexpr int tile_size = 16;
constexpr int slice_count = 64;
constexpr int prop_flag = 8;

constexpr int table_columns = 10;
constexpr int largest_cookie = 1024;
constexpr std::size_t most_cookies = 256;

int slice_at(float depth) {
    return std::clamp(static_cast<int>(std::log2(std::max(depth, 16.0F) / 16) * 6), 0, slice_count - 1);
}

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
        if (!image || std::ranges::count(images, image) > 0 || images.size() == most_cookies) continue;
        images.push_back(image);
        size = std::clamp(std::max(image->width, image->height), size, largest_cookie);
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

Defines LightPass::upload(const Frame& frame, std::span<const VisibleLight> lights) {
    if (lights.empty()) return {};
    update_cookies(frame);
    cookies_.bind(unit::cookies);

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
    if (std::ssize(rows) > table_.size().y) table_ = Texture(GL_RGBA32F, {table_columns, std::bit_ceil(rows.size())});
    rows.resize(table_.size().y);
    table_.write(GL_RGBA, GL_FLOAT, rows.data());
    table_.bind(unit::light_table);
    // By all lights of the level again, or each turn of the camera would compile a variant.
    const auto any = [&](const auto& test) { return std::ranges::any_of(frame.state.ambience.lights, test); };
    return Defines()
        .with("LIGHTS")
        .with("COOKIES", !cookie_images_.empty())
        .with("SPOTS", any([](const DynamicLight& light) { return light.cone.has_value(); }))
        .with("PROPS_ONLY", any(&DynamicLight::props_only))
        .with("AMBIENTS", any([](const DynamicLight& light) { return light.ambient != glm::vec3(0); }));
}

void LightPass::cluster(const Frame& frame, std::span<const VisibleLight> lights) {
    if (lights.empty()) return;
    const View& view = frame.view;
    const glm::ivec2 tiles = (view.size + tile_size - 1) / tile_size;
    const std::size_t words = (lights.size() + 31) / 32;
    std::vector<glm::vec3> sights;
    for (int i = 0; i < tiles.x * tiles.y; ++i) {
        const glm::dvec2 pixel = (glm::dvec2(i % tiles.x, i / tiles.x) + 0.5) * double{tile_size};
        sights.emplace_back(glm::normalize(view.directions * glm::dvec3(pixel / glm::dvec2(view.size) * 2.0 - 1.0, 1)));
    }
    // No tile looks larger than the one in the middle.
    const auto tile_angle =
        static_cast<float>(std::atan(glm::length(view.directions[0]) * tile_size * 1.42 / view.size.x));

    std::vector<std::uint32_t> data(2 + (slice_count + sights.size()) * words);
    data[0] = words;
    data[1] = tiles.x;
    for (std::size_t i = 0; i < lights.size(); ++i) {
        const auto mark = [&](std::size_t cell) { data[2 + cell * words + i / 32] |= 1U << i % 32; };
        const glm::vec3 offset = glm::dvec3(lights[i].center) - view.eye;
        const float radius = lights[i].radius;
        const float depth = glm::dot(offset, glm::vec3(view.directions[2]));
        for (int slice = slice_at(depth - radius); slice <= slice_at(depth + radius); ++slice) mark(slice);

        const float distance = glm::length(offset);
        const float least =
            distance > radius ? distance * std::cos(std::asin(radius / distance) + tile_angle) : -2 * radius;
        for (std::size_t tile = 0; tile < sights.size(); ++tile) {
            if (glm::dot(sights[tile], offset) >= least) mark(slice_count + tile);
        }
    }
    clusters_.fill<std::uint32_t>(GL_SHADER_STORAGE_BUFFER, storage_block::clusters, data);
}

}  // namespace sconce
