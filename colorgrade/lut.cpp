#include "colorgrade/lut.h"

#include <algorithm>
#include <array>

namespace sconce {

Lut Lut::identity(int size) {
    Lut lut{size, {}};
    lut.entries.reserve(static_cast<std::size_t>(size) * size * size);
    for (int b = 0; b < size; ++b) {
        for (int g = 0; g < size; ++g) {
            for (int r = 0; r < size; ++r) lut.entries.push_back(glm::vec3(r, g, b) / static_cast<float>(size - 1));
        }
    }
    return lut;
}

glm::vec3 Lut::apply(const glm::vec3& color) const {
    const glm::vec3 position = glm::clamp(color, 0.0F, 1.0F) * static_cast<float>(size - 1);
    const glm::ivec3 cell = glm::min(glm::ivec3(position), size - 2);
    const glm::vec3 fraction = position - glm::vec3(cell);
    const glm::ivec3 stride(1, size, size * size);

    // Walk from the cell's black corner to its white one, along the axis with the largest fraction first.
    std::array<int, 3> axes{0, 1, 2};
    std::ranges::sort(axes, [&](int a, int b) { return fraction[a] > fraction[b]; });
    int index = cell.r + cell.g * stride.g + cell.b * stride.b;
    glm::vec3 result = entries[index];
    for (const int axis : axes) {
        result += fraction[axis] * (entries[index + stride[axis]] - entries[index]);
        index += stride[axis];
    }
    return result;
}

Lut blend(std::span<const WeightedLut> luts) {
    int size = 2;
    float total = 0;
    for (const auto& [lut, weight] : luts) {
        size = std::max(size, lut->size);
        total += weight;
    }
    Lut result = Lut::identity(size);
    for (std::size_t i = 0; i < result.entries.size(); ++i) {
        const glm::vec3 input = result.entries[i];
        glm::vec3 output = std::max(1 - total, 0.0F) * input;
        for (const auto& [lut, weight] : luts) {
            output += weight / std::max(total, 1.0F) * (lut->size == size ? lut->entries[i] : lut->apply(input));
        }
        result.entries[i] = output;
    }
    return result;
}

}  // namespace sconce
