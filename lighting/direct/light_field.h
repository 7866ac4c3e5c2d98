#pragma once

#include "entities/scene/lightmaps.h"
#include "lighting/direct/reach.h"
#include "lighting/direct/shadows.h"

namespace sconce {

/// Light along each of `bump_basis`, one to a column.
using BasisLight = glm::mat3;

/// The sum of some lights over a lattice. Each array is empty until something is added to it.
struct LightField {
    std::array<std::vector<float>, 3> linear;  ///< Source's lights: red, green and blue.
    std::vector<LightSum> quake;
    /// On a bumped material. The three are right only in proportion to each other.
    std::vector<BasisLight> directional;
    std::vector<std::uint8_t> sun;  ///< The visible share, from 0 to 255.

    void add(const Light& light, const Shadow& shadow, float weight, const Lattice& lattice);
    /// Adds a field on a coarse lattice to this one, which is on all luxels.
    void add_coarse(const LightField& coarse, const Lattice& lattice);
};

}  // namespace sconce
