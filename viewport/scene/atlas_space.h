#pragma once

#include <glm/glm.hpp>

#include <cstdint>
#include <optional>
#include <vector>

namespace sconce {

/// Hands out squares of an atlas. Sizes are powers of two from `cell` up, and each square lies on a multiple of its
/// own, so squares that are taken largest first always fit.
class AtlasSpace {
public:
    static constexpr int cell = 256;

    explicit AtlasSpace(int size = 0) : cells_(size / cell), taken_(static_cast<std::size_t>(cells_) * cells_) {}

    /// Its corner, in texels.
    std::optional<glm::ivec2> take(int size) {
        for (int y = 0; y < cells_; y += size / cell) {
            for (int x = 0; x < cells_; x += size / cell) {
                bool free = true;
                for_cells({x, y}, size, [&](std::uint8_t taken) { free = free && taken == 0; });
                if (!free) continue;
                for_cells({x, y}, size, [](std::uint8_t& taken) { taken = 1; });
                return glm::ivec2(x, y) * cell;
            }
        }
        return std::nullopt;
    }

    void release(const glm::ivec2& corner, int size) {
        for_cells(corner / cell, size, [](std::uint8_t& taken) { taken = 0; });
    }

private:
    template <typename Visit>
    void for_cells(const glm::ivec2& first, int size, const Visit& visit) {
        for (int y = 0; y < size / cell; ++y) {
            for (int x = 0; x < size / cell; ++x) visit(taken_[(first.y + y) * cells_ + first.x + x]);
        }
    }

    int cells_;
    std::vector<std::uint8_t> taken_;
};

}  // namespace sconce
