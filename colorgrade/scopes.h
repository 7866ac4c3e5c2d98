#pragma once

#include <glm/glm.hpp>
#include <glm/gtc/type_precision.hpp>

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace sconce {

// Measures of a picture as it is shown: 8-bit encoded colours, row by row.

using Pixels = std::span<const glm::u8vec4>;

/// How many pixels have each value: of luma, then of red, green and blue.
using ChannelCounts = std::array<std::array<int, 256>, 4>;
ChannelCounts count_channels(Pixels pixels);

/// How many pixels fall on each place of a square, top row first.
struct Trace {
    static constexpr int side = 256;
    std::vector<int> counts = std::vector<int>(std::size_t{side} * side);

    int& at(int x, int y) { return counts[y * side + x]; }
    int at(int x, int y) const { return counts[y * side + x]; }
};

/// Values, with 255 at the top, over the picture's columns. `channel` is as in ChannelCounts.
Trace waveform(Pixels pixels, int width, int channel);

/// Rec. 709's Cb to the right and Cr upwards, each from -0.5 to 0.5.
glm::vec2 chroma_plane(const glm::vec3& color);
/// The colour of no luma at a place of that plane.
glm::vec3 from_chroma_plane(const glm::vec2& place);
Trace vectorscope(Pixels pixels);

enum class Clipping : std::uint8_t {
    none,
    shadows,     ///< Every channel is 0.
    highlights,  ///< A channel is 255.
};
Clipping clipping_of(const glm::u8vec4& pixel);

}  // namespace sconce
