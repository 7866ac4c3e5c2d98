#pragma once

#include <functional>
#include <span>

#include "colorgrade/lut.h"

namespace sconce {

/// What a LUT file of any kind does to colours, with nothing resampled.
struct ColorTable {
    int size = 0;  ///< Of the Lut that holds it exactly; 0 if none does.
    std::function<void(std::span<glm::vec3>)> apply;

    static ColorTable of(Lut lut);
};

}  // namespace sconce
