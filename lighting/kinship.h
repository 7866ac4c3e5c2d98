#pragma once

#include <cstdint>
#include <vector>

#include "lighting/layout/layout.h"

namespace sconce {

/// What a layout has in common with the one from before an edit, so that most rays need not be traced again.
struct Kinship {
    std::vector<std::uint32_t> old_charts;  ///< For each chart, the old one with the same luxels, or `no_chart`.
    std::vector<Bounds> disturbed;          ///< A ray that enters none of these ends as it did.

    /// `unsettled` are boxes that were disturbed earlier and have not been dealt with.
    Kinship(const Layout& now, const Layout& before, std::vector<Bounds> unsettled, const Job& job);
};

/// Whether any line from `chart` to `light` may pass through `box`.
bool may_shade(const Bounds& box, const Light& light, const Chart& chart);

}  // namespace sconce
