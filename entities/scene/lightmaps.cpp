#include "entities/scene/lightmaps.h"

#include <glm/gtc/packing.hpp>

#include <algorithm>
#include <bit>

// The packers run for every luxel on each relight. They work on the bits because glm's take ten times as long.
namespace sconce {
namespace {

constexpr float largest = 65408;  // Of RGB9E5; half floats reach a little further.

float in_range(float value) {
    return value > 0 ? std::min(value, largest) : 0;  // Also turns NaN to 0.
}

std::uint16_t to_half(float value) {
    // Scaling by 2^-112 moves the exponent to a half's bias. Values too small for a normal half become 0.
    if (value < 0x1p-14F) return 0;
    return static_cast<std::uint16_t>((std::bit_cast<std::uint32_t>(value * 0x1p-112F) + 0x1000) >> 13);
}

template <typename Fetch>
auto bilinear(const Lightmaps& maps, const glm::vec2& uv, const Fetch& fetch) {
    const glm::vec2 position = uv * glm::vec2(maps.width, maps.height) - 0.5F;
    const glm::ivec2 corner(glm::floor(position));
    const glm::vec2 share = position - glm::vec2(corner);
    const auto texel = [&](int dx, int dy) {
        const std::size_t row = std::clamp(corner.y + dy, 0, maps.height - 1);
        return fetch(row * maps.width + std::clamp(corner.x + dx, 0, maps.width - 1));
    };
    return glm::mix(glm::mix(texel(0, 0), texel(1, 0), share.x), glm::mix(texel(0, 1), texel(1, 1), share.x), share.y);
}

}  // namespace

Lightmaps::Lightmaps(int atlas_width, int atlas_height) : width(atlas_width), height(atlas_height) {
    flat.resize(texel_count(), glm::u16vec4(0));
    for (std::vector<std::uint32_t>& map : directional) map.resize(texel_count());
}

glm::vec4 Lightmaps::sample_flat(const glm::vec2& uv) const {
    return bilinear(*this, uv, [&](std::size_t index) { return glm::unpackHalf(flat[index]); });
}

glm::vec3 Lightmaps::sample_directional(int basis, const glm::vec2& uv) const {
    return bilinear(*this, uv, [&](std::size_t index) { return unpack_rgb9e5(directional[basis][index]); });
}

glm::u16vec4 pack_half(const glm::vec4& value) {
    return {to_half(in_range(value.r)), to_half(in_range(value.g)), to_half(in_range(value.b)),
            to_half(in_range(value.a))};
}

std::uint32_t pack_rgb9e5(const glm::vec3& color) {
    const glm::vec3 value(in_range(color.r), in_range(color.g), in_range(color.b));
    // The shared exponent is that of the largest channel, after rounding to nine bits.
    const float top = std::max({value.r, value.g, value.b, 0x1p-16F});
    const std::uint32_t exponent = (std::bit_cast<std::uint32_t>(top) + 0x4000) >> 23;
    const glm::uvec3 mantissa(value * std::bit_cast<float>((262 - exponent) << 23) + 0.5F);
    return mantissa.r | mantissa.g << 9 | mantissa.b << 18 | (exponent - 111) << 27;
}

glm::vec3 unpack_rgb9e5(std::uint32_t packed) {
    const glm::vec3 mantissa(packed & 511, packed >> 9 & 511, packed >> 18 & 511);
    return mantissa * std::bit_cast<float>(((packed >> 27) + 103) << 23);
}

}  // namespace sconce
