#include "lighting/trace/sampling.h"

#include <glm/gtc/bitfield.hpp>

#include <algorithm>
#include <array>
#include <numbers>
#include <numeric>
#include <vector>

namespace sconce {
namespace {

constexpr float pi = std::numbers::pi_v<float>;

std::vector<glm::uvec2> make_sobol_points() {
    std::vector<glm::uvec2> points(max_samples, glm::uvec2(0));
    for (unsigned index = 0; index < max_samples; ++index) {
        glm::uvec2 direction(1U << 31);
        for (unsigned bits = index; bits != 0; bits >>= 1) {
            if ((bits & 1) != 0) points[index] ^= direction;
            direction = {direction.x >> 1, direction.y ^ direction.y >> 1};
        }
    }
    // Order within each doubling is free. A seed moves whole cells of the Z curve, so runs stay together.
    const auto z_order = [](const glm::uvec2& point) { return glm::bitfieldInterleave(point.x, point.y); };
    for (int start = 64; start < max_samples; start *= 2) {
        std::ranges::sort(points.begin() + start, points.begin() + 2 * start, {}, z_order);
    }
    return points;
}

const std::vector<glm::uvec2>& sobol_points() {
    static const std::vector<glm::uvec2> points = make_sobol_points();
    return points;
}

}  // namespace

std::uint32_t seed_at(const glm::vec3& position) {
    const glm::uvec3 cell(glm::ivec3(glm::floor(position * 4.0F + 0.37F)));
    return scramble(cell.x + scramble(cell.y + scramble(cell.z + 1)));
}

glm::vec2 square_point(int index, std::uint32_t seed) {
    const glm::uvec2 bits = sobol_points()[index] ^ glm::uvec2(seed, seed * 0x9E3779B1U);
    return glm::vec2(glm::ivec2(bits >> 8U)) * 0x1p-24F;
}

glm::vec2 disk_point(int index, std::uint32_t seed) {
    // Shirley and Chiu's concentric map. The angle stays within 45°, where short series are exact enough.
    const glm::vec2 square = square_point(index, seed) * 2.0F - (1 - 0x1p-24F);
    const bool wide = std::abs(square.x) > std::abs(square.y);
    const float radius = wide ? square.x : square.y;
    const float angle = pi / 4 * (wide ? square.y : square.x) / radius;
    const float a2 = angle * angle;
    const float sine = angle * (1 - a2 * (1.0F / 6 - a2 * (1.0F / 122)));
    const float cosine = 1 - a2 * (0.5F - a2 * (1.0F / 24 - a2 * (1.0F / 728)));
    return radius * (wide ? glm::vec2(cosine, sine) : glm::vec2(sine, cosine));
}

glm::vec2 packet_disk_point(int index, std::uint32_t seed) {
    static const std::array<int, 64> by_quarter = [] {
        std::array<int, 64> order{};
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {},
                                 [](int i) { return std::pair(sobol_points()[i].x >> 31, sobol_points()[i].y >> 31); });
        return order;
    }();
    return disk_point(index < 64 ? by_quarter[index] : index, seed);
}

glm::vec3 sphere_direction(int index, int count) {
    const float z = 1 - (2 * static_cast<float>(index) + 1) / static_cast<float>(count);
    const float angle = static_cast<float>(index) * pi * (3 - std::sqrt(5.0F)) + 0.3F;
    return {glm::vec2(std::cos(angle), std::sin(angle)) * std::sqrt(1 - z * z), z};
}

}  // namespace sconce
