#include "entities/scene/irradiance_volume.h"

#include <algorithm>

#include "entities/geometry/angles.h"

namespace sconce {
namespace {

/// A bin's few rays may all have missed the nearest part of a wall.
constexpr float sight_margin = 0.85F;

}  // namespace

int IrradianceVolume::bin_of(const glm::vec3& direction) {
    const int axis = dominant_axis(direction);
    const float length = std::max(std::abs(direction[axis]), 1e-20F);
    const auto third = [&](int other) {
        return std::min(static_cast<int>((direction[other % 3] / length + 1) * 1.5F), 2);
    };
    return (2 * axis + (direction[axis] < 0)) * 9 + 3 * third(axis + 1) + third(axis + 2);
}

std::optional<AmbientCube> IrradianceVolume::at(const glm::vec3& point) const {
    const glm::vec3 place = glm::clamp(point / spacing - 0.5F, -1e6F, 1e6F);
    AmbientCube sum{};
    float total = 0;
    // The eight corners of its cell; where none of them sees it, the ring of grid points round those.
    for (int ring = 0; ring < 2 && total == 0; ++ring) {
        const int width = 2 + 2 * ring;
        for (int i = 0; i < width * width * width; ++i) {
            const glm::ivec3 cell =
                glm::ivec3(glm::floor(place)) - ring + glm::ivec3(i % width, i / width % width, i / width / width);
            const auto sample = std::ranges::lower_bound(samples, order_of(cell), {},
                                                         [](const Sample& own) { return order_of(own.cell); });
            if (sample == samples.end() || sample->cell != cell) continue;
            const glm::vec3 offset = point - sample->position;
            if (glm::length(offset) > sight_margin * reach() * static_cast<float>(sample->sight[bin_of(offset)]) / 255)
                continue;
            const glm::vec3 shares =
                glm::max(1.0F - glm::abs(place - glm::vec3(cell)) / (1.0F + static_cast<float>(ring)), 1e-3F);
            const float weight = shares.x * shares.y * shares.z;
            for (std::size_t face = 0; face < sum.size(); ++face)
                sum[face] += cubes[sample - samples.begin()][face] * weight;
            total += weight;
        }
    }
    if (total == 0) return std::nullopt;
    for (glm::vec3& face : sum) face /= total;
    return sum;
}

}  // namespace sconce
