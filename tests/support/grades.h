#pragma once

#include <span>
#include <utility>
#include <vector>

#include "colorgrade/grade.h"

namespace sconce::test {

inline Grade one_layer(Adjustment adjustment) {
    return {{{.adjustment = std::move(adjustment)}}};
}

/// A layer of each kind, none of them neutral: one is limited to some colours and one half opaque. The table is
/// named `table.cube`.
Grade eight_layers();

/// 8-bit colours: all 256 greys, then a lattice that falls on the grid of no usual table.
std::vector<glm::vec3> color_chart();

/// In any channel, in steps of 1/255, once both are clamped.
float largest_difference(std::span<const glm::vec3> a, std::span<const glm::vec3> b);

}  // namespace sconce::test
