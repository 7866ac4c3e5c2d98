#pragma once

#include <glm/glm.hpp>
#include <glm/gtc/type_precision.hpp>

#include <memory>
#include <vector>

namespace sconce {

/// Pixels row by row, top row first.
template <typename Pixel>
struct Raster {
    int width = 0;
    int height = 0;
    std::vector<Pixel> pixels;

    Pixel& at(int x, int y) { return pixels[static_cast<std::size_t>(y) * width + x]; }
    const Pixel& at(int x, int y) const { return pixels[static_cast<std::size_t>(y) * width + x]; }
};

using LinearImage = Raster<glm::vec3>;
/// Whether it is sRGB depends on its use.
using Image = Raster<glm::u8vec4>;
using ImagePtr = std::shared_ptr<const Image>;

/// The mean linear colour of an sRGB image, each pixel weighted by its alpha.
glm::vec3 mean_color(const Image& image);

/// Filters bilinearly. `uv` is from 0 to 1, and is clamped.
template <typename Value, typename Pixel>
Value sample_image(const Raster<Pixel>& image, const glm::vec2& uv) {
    const glm::vec2 last(image.width - 1, image.height - 1);
    const glm::vec2 place = glm::clamp(uv * (last + 1.0F) - 0.5F, glm::vec2(0), last);
    const glm::ivec2 low(place);
    const glm::ivec2 high(glm::min(place + 1.0F, last));
    const auto row = [&](int y) {
        return glm::mix(Value(image.at(low.x, y)), Value(image.at(high.x, y)), glm::fract(place.x));
    };
    return glm::mix(row(low.y), row(high.y), glm::fract(place.y));
}

inline ImagePtr one_texel(const glm::u8vec4& color) {
    return std::make_shared<const Image>(Image{1, 1, {color}});
}

}  // namespace sconce
