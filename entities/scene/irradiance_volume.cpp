#include "entities/scene/irradiance_volume.h"

#include <algorithm>

#include "entities/geometry/angles.h"

namespace sconce {
namespace {

/// The outer points of the lattice, and the number of each among them.
struct SightLattice {
    std::vector<glm::ivec3> points;
    std::array<int, 64> numbers{};

    SightLattice() {
        for (int i = 0; i < 64; ++i) {
            const glm::ivec3 point(i % 4, i / 4 % 4, i / 16);
            numbers[i] = static_cast<int>(points.size());
            if (point != glm::clamp(point, 1, 2)) points.push_back(point);
        }
    }
};

const SightLattice& sight_lattice() {
    static const SightLattice lattice;
    return lattice;
}

/// One over the distance to a plane is linear across a side of the lattice, so this is exact for a flat wall at any
/// angle, and errs towards hidden in a corner.
bool sees(const IrradianceVolume::Sample& sample, const glm::vec3& offset, float reach) {
    const float length = std::abs(offset[dominant_axis(offset)]);
    if (length == 0) return true;
    const glm::vec3 place = (offset / length + 1.0F) * 1.5F;
    const glm::ivec3 low = glm::min(glm::ivec3(place), 2);
    float nearness = 0;
    for (int i = 0; i < 8; ++i) {
        const glm::ivec3 point = low + glm::ivec3(i & 1, i >> 1 & 1, i >> 2);
        const glm::vec3 shares = glm::max(1.0F - glm::abs(place - glm::vec3(point)), 0.0F);
        const float sight = sample.sight[sight_lattice().numbers[point.x + 4 * point.y + 16 * point.z]];
        nearness += shares.x * shares.y * shares.z * 255 / (std::max(sight, 0.5F) * reach);
    }
    return length * nearness < 1;
}

}  // namespace

glm::vec3 IrradianceVolume::sight_direction(int index) {
    return glm::vec3(sight_lattice().points[index]) / 1.5F - 1.0F;
}

IrradianceVolume::Layer IrradianceVolume::Layer::cut_from(const std::vector<AmbientCube>& all, Switching switching) {
    Layer layer{std::move(switching)};
    const auto shows = [](const glm::vec3& face) { return face.r + face.g + face.b > noticeable_light; };
    for (std::uint32_t i = 0; i < all.size(); ++i) {
        if (std::ranges::none_of(all[i], shows)) continue;
        layer.samples.push_back(i);
        layer.cubes.push_back(all[i]);
    }
    return layer;
}

std::optional<AmbientCube> IrradianceVolume::at(const glm::vec3& point, std::optional<double> time,
                                                const Switched& switched) const {
    const glm::vec3 place = glm::clamp(point / spacing - 0.5F, -1e6F, 1e6F);
    AmbientCube sum{};
    float total = 0;
    const auto add = [&](const AmbientCube& cube, float weight) {
        for (std::size_t face = 0; face < sum.size(); ++face) sum[face] += cube[face] * weight;
    };
    // The eight corners of its cell; where none of them sees it, the ring of grid points round those.
    for (int ring = 0; ring < 2 && total == 0; ++ring) {
        const int width = 2 + 2 * ring;
        for (int i = 0; i < width * width * width; ++i) {
            const glm::ivec3 cell =
                glm::ivec3(glm::floor(place)) - ring + glm::ivec3(i % width, i / width % width, i / width / width);
            const auto sample = std::ranges::lower_bound(samples, order_of(cell), {},
                                                         [](const Sample& own) { return order_of(own.cell); });
            if (sample == samples.end() || sample->cell != cell) continue;
            if (!sees(*sample, point - sample->position, reach())) continue;
            const glm::vec3 shares =
                glm::max(1.0F - glm::abs(place - glm::vec3(cell)) / (1.0F + static_cast<float>(ring)), 1e-3F);
            const float weight = shares.x * shares.y * shares.z;
            const auto index = static_cast<std::uint32_t>(sample - samples.begin());
            add(cubes[index], weight);
            for (const Layer& layer : layers) {
                const auto own = std::ranges::lower_bound(layer.samples, index);
                if (own != layer.samples.end() && *own == index)
                    add(layer.cubes[own - layer.samples.begin()], weight * level_of(layer.switching, time, switched));
            }
            total += weight;
        }
    }
    if (total == 0) return std::nullopt;
    for (glm::vec3& face : sum) face /= total;
    return sum;
}

}  // namespace sconce
