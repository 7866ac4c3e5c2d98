#include "colorgrade/srgb.h"

#include <array>
#include <cmath>

namespace sconce {

float srgb_to_linear(float encoded) {
    return encoded <= 0.04045F ? encoded / 12.92F : std::pow((encoded + 0.055F) / 1.055F, 2.4F);
}

float linear_to_srgb(float linear) {
    return linear <= 0.0031308F ? linear * 12.92F : 1.055F * std::pow(linear, 1 / 2.4F) - 0.055F;
}

glm::vec3 srgb_to_linear(const glm::vec3& encoded) {
    return {srgb_to_linear(encoded.r), srgb_to_linear(encoded.g), srgb_to_linear(encoded.b)};
}

glm::vec3 linear_to_srgb(const glm::vec3& linear) {
    return {linear_to_srgb(linear.r), linear_to_srgb(linear.g), linear_to_srgb(linear.b)};
}

float srgb_byte_to_linear(std::uint8_t code) {
    static const std::array<float, 256> table = [] {
        std::array<float, 256> values{};
        for (int i = 0; i < 256; ++i) values[i] = srgb_to_linear(static_cast<float>(i) / 255);
        return values;
    }();
    return table[code];
}

}  // namespace sconce
