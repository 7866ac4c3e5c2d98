#pragma once

#include <memory>
#include <optional>

#include "entities/scene/light_layer.h"
#include "entities/scene/mesh.h"

namespace sconce {

/// Ambient cubes of bounced and sky light on a grid, for whatever moves through the level. Only grid points in open
/// space near surfaces have one.
struct IrradianceVolume {
    /// A sample knows how far it sees towards the 56 outer points of a 4 × 4 × 4 lattice round it.
    static constexpr int sight_count = 56;
    /// Its longest component is 1 or -1.
    static glm::vec3 sight_direction(int index);

    struct Sample {
        glm::ivec3 cell;     ///< Its grid point is at `point_of(cell)`.
        glm::vec3 position;  ///< Elsewhere than that, if that is inside a solid.
        /// In multiples of each `sight_direction`, as 255ths of `reach()`.
        std::array<std::uint8_t, sight_count> sight;

        bool operator==(const Sample&) const = default;
    };

    /// What lights that switch or flicker add, at the samples where that is noticeable.
    struct Layer {
        Switching switching;
        std::vector<std::uint32_t> samples;  ///< Rising.
        std::vector<AmbientCube> cubes;

        static Layer cut_from(const std::vector<AmbientCube>& all, Switching switching);
        bool operator==(const Layer&) const = default;
    };

    glm::vec3 spacing{48, 48, 96};
    std::vector<Sample> samples;     ///< Sorted by z, then y, then x.
    std::vector<AmbientCube> cubes;  ///< One to a sample.
    std::vector<Layer> layers;

    glm::vec3 point_of(const glm::ivec3& cell) const { return (glm::vec3(cell) + 0.5F) * spacing; }
    float reach() const { return 2 * spacing.z; }
    static std::array<int, 3> order_of(const glm::ivec3& cell) { return {cell.z, cell.y, cell.x}; }

    /// Mixes the samples round `point` that can see it, so that no light comes through a wall. Nothing if none can.
    std::optional<AmbientCube> at(const glm::vec3& point, std::optional<double> time = {},
                                  const Switched& switched = {}) const;

    bool operator==(const IrradianceVolume&) const = default;
};

}  // namespace sconce
