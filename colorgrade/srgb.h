#pragma once

#include <glm/glm.hpp>

#include <cstdint>

namespace sconce {

/// The sRGB transfer curve of IEC 61966-2-1, on values from 0 to 1.
float srgb_to_linear(float encoded);
float linear_to_srgb(float linear);
glm::vec3 srgb_to_linear(const glm::vec3& encoded);
glm::vec3 linear_to_srgb(const glm::vec3& linear);

/// `srgb_to_linear(code / 255)`, from a table.
float srgb_byte_to_linear(std::uint8_t code);

/// Luminance of a linear colour, with the weights of Source's exposure histogram.
inline float luminance(const glm::vec3& linear) {
    return glm::dot(linear, glm::vec3(0.2125F, 0.7154F, 0.0721F));
}

}  // namespace sconce
