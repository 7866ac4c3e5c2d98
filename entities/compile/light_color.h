#pragma once

#include <glm/glm.hpp>

#include <algorithm>
#include <optional>
#include <span>

namespace sconce {

/// "r g b brightness" as linear light. Nothing if a number is negative, which is how an HDR key says "as in LDR".
inline std::optional<glm::dvec3> light_color(std::span<const double> numbers) {
    if (numbers.size() >= 8) numbers = numbers.subspan(4);  // An LDR set, then an HDR set.
    if (numbers.empty() || std::ranges::min(numbers) < 0) return std::nullopt;
    const glm::dvec3 rgb =
        numbers.size() >= 3 ? glm::dvec3(numbers[0], numbers[1], numbers[2]) : glm::dvec3(numbers[0]);
    return glm::min(glm::pow(rgb / 255.0, glm::dvec3(2.2)) * (numbers.size() >= 4 ? numbers[3] / 255 : 1), 1e12);
}

}  // namespace sconce
