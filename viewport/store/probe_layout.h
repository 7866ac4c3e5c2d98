#pragma once

#include <span>
#include <vector>

#include "entities/scene/probe.h"

namespace sconce {

/// Where the cube of each probe lies. All cubes of an array have one size, so there is an array to each size.
struct ProbeLayout {
    /// Each takes a texture unit. The FGD offers four sizes; of more, the smallest share the last array.
    static constexpr std::size_t max_arrays = 4;
    /// Of the layers that OpenGL 4.5 promises. Faces that are given a later probe reflect none.
    static constexpr std::size_t max_probes = 2048 / 6;

    struct Array {
        int size = 0;  ///< Pixels along a side.
        int cube_count = 0;

        bool operator==(const Array&) const = default;
    };
    struct Slot {
        int array = 0;
        int cube = 0;
    };

    std::vector<Array> arrays;  ///< The largest size first.
    std::vector<Slot> slots;    ///< By probe.

    static ProbeLayout of(std::span<const Probe> probes);
};

}  // namespace sconce
