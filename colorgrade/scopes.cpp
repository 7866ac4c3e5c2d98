#include "colorgrade/scopes.h"

#include <algorithm>
#include <cmath>

#include "colorgrade/hue.h"

namespace sconce {

namespace {

constexpr float blue_span = 1.8556F;
constexpr float red_span = 1.5748F;

int value_of(const glm::u8vec4& pixel, int channel) {
    return channel == 0 ? static_cast<int>(std::lround(luma_of(glm::vec3(pixel)))) : pixel[channel - 1];
}

}  // namespace

ChannelCounts count_channels(Pixels pixels) {
    ChannelCounts counts{};
    for (const glm::u8vec4& pixel : pixels) {
        for (int channel = 0; channel < 4; ++channel) ++counts[channel][value_of(pixel, channel)];
    }
    return counts;
}

Trace waveform(Pixels pixels, int width, int channel) {
    Trace trace;
    for (std::size_t i = 0; i < pixels.size(); ++i) {
        const auto column = static_cast<int>(i % width);
        ++trace.at(column * Trace::side / width, Trace::side - 1 - value_of(pixels[i], channel));
    }
    return trace;
}

glm::vec2 chroma_plane(const glm::vec3& color) {
    return (glm::vec2(color.b, color.r) - luma_of(color)) / glm::vec2(blue_span, red_span);
}

glm::vec3 from_chroma_plane(const glm::vec2& place) {
    const glm::vec3 without_green(place.y * red_span, 0, place.x * blue_span);
    return {without_green.r, -luma_of(without_green) / luma_of({0, 1, 0}), without_green.b};
}

Trace vectorscope(Pixels pixels) {
    Trace trace;
    for (const glm::u8vec4& pixel : pixels) {
        const glm::vec2 place = chroma_plane(glm::vec3(pixel)) * glm::vec2(1, -1);
        const glm::ivec2 cell = glm::clamp(glm::ivec2(glm::round(place)) + Trace::side / 2, 0, Trace::side - 1);
        ++trace.at(cell.x, cell.y);
    }
    return trace;
}

Clipping clipping_of(const glm::u8vec4& pixel) {
    const int highest = std::max({pixel.r, pixel.g, pixel.b});
    return highest == 255 ? Clipping::highlights : highest == 0 ? Clipping::shadows : Clipping::none;
}

}  // namespace sconce
