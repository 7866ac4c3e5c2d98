#include "colorgrade/lut.h"

#include <algorithm>
#include <utility>

namespace sconce {

Lut Lut::identity(int size) {
    Lut lut{size, std::vector<glm::vec3>(static_cast<std::size_t>(size) * size * size)};
    std::vector<float> levels(size);
    for (int i = 0; i < size; ++i) levels[i] = static_cast<float>(i) / static_cast<float>(size - 1);
    auto entry = lut.entries.begin();
    for (const float b : levels) {
        for (const float g : levels) {
            for (const float r : levels) *entry++ = {r, g, b};
        }
    }
    return lut;
}

glm::vec3 Lut::apply(const glm::vec3& color) const {
    struct Axis {
        float fraction;
        int stride;
    };
    const glm::vec3* corner = entries.data();
    const auto enter = [&](float value, int stride) {
        const float position = (value > 0 ? std::min(value, 1.0F) : 0) * static_cast<float>(size - 1);
        const int cell = std::min(static_cast<int>(position), size - 2);
        corner += cell * stride;
        return Axis{position - static_cast<float>(cell), stride};
    };
    Axis first = enter(color.r, 1);
    Axis second = enter(color.g, size);
    Axis third = enter(color.b, size * size);

    // Walk from the cell's black corner to its white one, along the axis with the largest fraction first.
    if (first.fraction < second.fraction) std::swap(first, second);
    if (second.fraction < third.fraction) std::swap(second, third);
    if (first.fraction < second.fraction) std::swap(first, second);
    return (1 - first.fraction) * corner[0] + (first.fraction - second.fraction) * corner[first.stride] +
           (second.fraction - third.fraction) * corner[first.stride + second.stride] +
           third.fraction * corner[1 + size + size * size];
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
