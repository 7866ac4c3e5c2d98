#pragma once

#include "lighting/bounce/transport.h"

namespace sconce {

/// Turns noisy values on patches into a smooth field. Each corner of a patch grid, called a node, takes its value
/// from a plane fitted to the patches round it: on its own chart, and on like-facing ones that no wall hides from it.
/// The fit depends on geometry alone, so it is kept as weights.
class Smoothing {
public:
    struct Term {
        std::uint32_t patch;
        float weight;       ///< In the fit. May be negative.
        float mean_weight;  ///< In a plain weighted mean.
    };

    /// Each patch must have some rays, which tell whether it is buried.
    Smoothing(const Layout& layout, const Patches& patches, const Transport& transport, const Job& job);

    /// A grid has one node more than it has cells, each way. The weights of a node sum to 1, unless it has none.
    std::span<const Term> terms(std::size_t chart, const glm::ivec2& node) const {
        const Nodes& nodes = charts_[chart];
        const int index = node.y * nodes.columns + node.x;
        return std::span(nodes.terms).subspan(nodes.starts[index], nodes.starts[index + 1] - nodes.starts[index]);
    }

private:
    struct Nodes {
        int columns = 0;
        std::vector<std::uint32_t> starts{0};
        std::vector<Term> terms;
    };

    std::vector<Nodes> charts_;
};

}  // namespace sconce
