#include "viewport/scene/cluster_pass.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "viewport/bindings.h"

namespace sconce {
namespace {

// As in lib/dynamic_lights.glsl.
constexpr int tile_size = 16;
constexpr int slice_count = 64;
constexpr float first_slice_depth = 16;
constexpr float slices_per_doubling = 6;
constexpr std::size_t header_words = 2;

/// Of a unit square, rounded up.
constexpr double diagonal = 1.42;

int slice_at(float depth) {
    const float doublings = std::log2(std::max(depth, first_slice_depth) / first_slice_depth);
    return std::clamp(static_cast<int>(doublings * slices_per_doubling), 0, slice_count - 1);
}

}  // namespace

ShaderInputs ClusterPass::assign(const View& view, std::span<const VisibleLight> lights) {
    const glm::ivec2 tiles = lights.empty() ? glm::ivec2(0) : (view.size + tile_size - 1) / tile_size;
    const std::size_t words = (lights.size() + 31) / 32;
    std::vector<glm::vec3> sights;
    for (int i = 0; i < tiles.x * tiles.y; ++i) {
        const glm::dvec2 pixel = (glm::dvec2(i % tiles.x, i / tiles.x) + 0.5) * double{tile_size};
        sights.emplace_back(glm::normalize(view.directions * glm::dvec3(pixel / glm::dvec2(view.size) * 2.0 - 1.0, 1)));
    }
    // No tile looks larger than the one in the middle.
    const auto tile_angle =
        static_cast<float>(std::atan(glm::length(view.directions[0]) * tile_size * diagonal / view.size.x));

    std::vector<std::uint32_t> data(header_words + (slice_count + sights.size()) * words);
    data[0] = words;
    data[1] = tiles.x;
    for (std::size_t i = 0; i < lights.size(); ++i) {
        const auto mark = [&](std::size_t cell) { data[header_words + cell * words + i / 32] |= 1U << i % 32; };
        const glm::vec3 offset = glm::dvec3(lights[i].center) - view.eye;
        const float radius = lights[i].radius;
        const float depth = glm::dot(offset, glm::vec3(view.directions[2]));
        for (int slice = slice_at(depth - radius); slice <= slice_at(depth + radius); ++slice) mark(slice);

        const float distance = glm::length(offset);
        const float min_dot =
            distance > radius ? distance * std::cos(std::asin(radius / distance) + tile_angle) : -2 * radius;
        for (std::size_t tile = 0; tile < sights.size(); ++tile) {
            if (glm::dot(sights[tile], offset) >= min_dot) mark(slice_count + tile);
        }
    }
    masks_.fill(data);
    return ShaderInputs().storage(storage_block::clusters, masks_);
}

}  // namespace sconce
