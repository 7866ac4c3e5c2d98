#pragma once

#include <glm/glm.hpp>

#include <memory>
#include <span>
#include <vector>

namespace sconce {

/// A 3D colour look-up table over gamma-encoded colours from 0 to 1.
struct Lut {
    int size = 0;                    ///< Entries along each axis; at least 2.
    std::vector<glm::vec3> entries;  ///< Red varies fastest, then green, then blue.

    static Lut identity(int size);

    /// Tetrahedral interpolation, which keeps the grey axis on the table's own greys. `color` is clamped.
    glm::vec3 apply(const glm::vec3& color) const;
};

struct WeightedLut {
    std::shared_ptr<const Lut> lut;
    float weight = 0;

    bool operator==(const WeightedLut&) const = default;
};

/// A display transform: from exposed linear light, through a logarithmic shaper and a table, to what the screen shows.
struct DisplayLut {
    /// Light x goes into the table at (log2(x + 2^low) - low) / (high - low), so that black is at 0.
    float low = -10;
    float high = 7;
    Lut table;
};

/// One table for any number of grades at once, as large as the largest of them. Weights that sum to less than 1
/// leave the rest to the ungraded colour; a larger sum is scaled down to 1.
Lut blend(std::span<const WeightedLut> luts);

}  // namespace sconce
