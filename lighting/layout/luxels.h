#pragma once

#include "lighting/job.h"
#include "lighting/layout/chart.h"
#include "lighting/trace/tracer.h"

namespace sconce {

/// Where a luxel measures light.
struct Luxel {
    enum class Place : std::uint8_t {
        unused,  ///< No point of the surface is filtered from it.
        inner,   ///< The surface holds its whole square.
        border,
        moved,  ///< It was buried, and stands where a neighbour does.
    };
    glm::vec3 position{0};
    glm::vec3 normal{0, 0, 1};
    Place place = Place::unused;

    bool operator==(const Luxel&) const = default;
};

/// The luxels of all charts. One beyond its chart's edge stays on the lattice if the way there is clear, which hides
/// the seam to the next face. Behind a wall it moves to the nearest point of its own surface, which stops leaks.
std::vector<Luxel> place_luxels(std::span<const Chart> charts, std::span<const BakeProp> props, const Tracer& tracer,
                                const Job& job);

}  // namespace sconce
