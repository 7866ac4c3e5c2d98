#pragma once

#include <optional>

#include "entities/scene/light.h"
#include "lighting/layout/luxels.h"

namespace sconce {

/// Every `stride`th luxel of a chart, each way, and its last row and column. Far lamps are worked out on a coarse
/// lattice, which is what keeps the cost of a level near linear in its size.
struct Lattice {
    Lattice(const Chart& of_chart, std::span<const Luxel> all_luxels, int luxel_stride);
    Lattice(const Lattice&) = delete;

    /// In chart coordinates.
    glm::ivec2 point_of(int index) const {
        return glm::min(glm::ivec2(index % size.x, index / size.x) * stride, chart.size() - 1);
    }

    const Chart& chart;
    int stride;
    glm::ivec2 size;
    std::span<const Luxel> luxels;
    std::array<std::vector<float>, 3> positions;  ///< Of the luxels again, axis by axis, for vector code.

private:
    std::vector<Luxel> coarse_;
};

/// How closely one light is worked out on one chart.
struct Detail {
    static constexpr int levels = 4;

    int level = 0;     ///< The lattice's stride is 2 to this power.
    float weight = 1;  ///< The faintest lights are taken at random, and then count for those left out.
    bool one_ray =
        false;  ///< The chart is so small, seen from the light, that a ray from its middle stands for all of it.
};

/// 1 for an ordinary lamp, and a power of 4 for one so bright that it needs detail further away.
float boost_of(const Light& light);
/// Nothing if the light is to be left out. It depends on the light's colour only through `boost`.
std::optional<Detail> detail_for(const Light& light, float boost, const Chart& chart);

}  // namespace sconce
