#pragma once

#include <glm/glm.hpp>

namespace sconce {

struct Grid {
    static constexpr double finest = 0.125;
    static constexpr double coarsest = 1024;

    double size = 16;
    bool snapping = true;
    bool shown = true;

    /// With `free`, or with snapping off, it rounds to whole units, or to the grid if that is finer.
    template <typename Value>
    Value snap(const Value& value, bool free = false) const {
        const double step = snapping && !free ? size : std::min(size, 1.0);
        return glm::round(value / step) * step;
    }
};

}  // namespace sconce
