#include "viewport/store/probe_layout.h"

#include <algorithm>
#include <functional>
#include <set>

namespace sconce {

ProbeLayout ProbeLayout::of(std::span<const Probe> probes) {
    probes = probes.first(std::min(probes.size(), max_probes));
    std::set<int, std::greater<>> sizes;
    for (const Probe& probe : probes) sizes.insert(probe.size);

    ProbeLayout layout;
    for (const int size : sizes) {
        if (layout.arrays.size() < max_arrays) layout.arrays.push_back({.size = size});
    }
    for (const Probe& probe : probes) {
        const auto array =
            std::ranges::find(layout.arrays, std::max(probe.size, layout.arrays.back().size), &Array::size);
        layout.slots.push_back({.array = static_cast<int>(array - layout.arrays.begin()), .cube = array->cube_count++});
    }
    return layout;
}

}  // namespace sconce
