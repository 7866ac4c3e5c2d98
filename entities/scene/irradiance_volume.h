#pragma once

#include <memory>
#include <optional>

#include "entities/scene/mesh.h"

namespace sconce {

/// Ambient cubes of bounced and sky light on a grid, for whatever moves through the level. Only grid points in open
/// space near surfaces have one.
struct IrradianceVolume {
    /// Directions are sorted into 3 × 3 bins on each side of a cube.
    static constexpr int bin_count = 54;
    static int bin_of(const glm::vec3& direction);

    struct Sample {
        glm::ivec3 cell;     ///< Its grid point is at `point_of(cell)`.
        glm::vec3 position;  ///< Elsewhere than that, if that is inside a solid.
        /// How far it sees in each bin, in 255ths of `reach()`.
        std::array<std::uint8_t, bin_count + 2> sight;

        bool operator==(const Sample&) const = default;
    };

    glm::vec3 spacing{48, 48, 96};
    std::vector<Sample> samples;     ///< Sorted by z, then y, then x.
    std::vector<AmbientCube> cubes;  ///< One to a sample.

    glm::vec3 point_of(const glm::ivec3& cell) const { return (glm::vec3(cell) + 0.5F) * spacing; }
    float reach() const { return 1.5F * glm::length(spacing); }
    static std::array<int, 3> order_of(const glm::ivec3& cell) { return {cell.z, cell.y, cell.x}; }

    /// Mixes the samples round `point` that can see it, so that no light comes through a wall. Nothing if none can.
    std::optional<AmbientCube> at(const glm::vec3& point) const;

    bool operator==(const IrradianceVolume&) const = default;
};

}  // namespace sconce
