#include "io/assets/sky_box.h"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "colorgrade/srgb.h"

namespace sconce {
namespace {

constexpr int largest_side = 2048;

/// From (right, down, 1) on a picture to the direction seen there.
using Frames = std::array<glm::mat3, 6>;
const Frames source_frames{{{0, -1, 0, 0, 0, -1, 1, 0, 0},
                            {0, 1, 0, 0, 0, -1, -1, 0, 0},
                            {1, 0, 0, 0, 0, -1, 0, 1, 0},
                            {-1, 0, 0, 0, 0, -1, 0, -1, 0},
                            {0, -1, 0, 1, 0, 0, 0, 0, 1},
                            {0, -1, 0, -1, 0, 0, 0, 0, -1}}};
const Frames opengl_frames{{{0, 0, -1, 0, -1, 0, 1, 0, 0},
                            {0, 0, 1, 0, -1, 0, -1, 0, 0},
                            {1, 0, 0, 0, 0, 1, 0, 1, 0},
                            {1, 0, 0, 0, 0, -1, 0, -1, 0},
                            {1, 0, 0, 0, -1, 0, 0, 0, 1},
                            {-1, 0, 0, 0, -1, 0, 0, 0, -1}}};

}  // namespace

SkyBox make_sky_box(const std::array<SkySide, 6>& sides) {
    int size = 1;
    for (const SkySide& side : sides) size = std::clamp(side.image ? side.image->width : 0, size, largest_side);
    SkyBox box{size, 6 * size, std::vector<std::uint32_t>(6UL * size * size)};
    for (int face = 0; face < 6; ++face) {
        const auto& [image, transform] = sides[face];
        const glm::mat3 to_source = glm::transpose(source_frames[face]) * opengl_frames[face];
        for (int i = 0; image && i < size * size; ++i) {
            const glm::vec2 place = (glm::vec2(i % size, i / size) + 0.5F) * (2.0F / static_cast<float>(size)) - 1.0F;
            const glm::vec2 uv = transform * ((to_source * glm::vec3(place, 1) + 1.0F) / 2.0F);
            box.pixels[face * size * size + i] = pack_rgb9e5(sample_image<glm::vec3>(*image, uv));
        }
    }
    return box;
}

LinearImage sky_light_of(const Image& image, bool compressed) {
    LinearImage light{image.width, image.height, {}};
    for (const glm::u8vec4& texel : image.pixels) {
        light.pixels.push_back(compressed ? glm::vec3(texel) * (static_cast<float>(texel.a) * 8 / (255 * 255))
                                          : glm::vec3(srgb_byte_to_linear(texel.r), srgb_byte_to_linear(texel.g),
                                                      srgb_byte_to_linear(texel.b)));
    }
    return light;
}

}  // namespace sconce
