#include "colorgrade/color_table.h"

#include <utility>

namespace sconce {

ColorTable ColorTable::of(Lut lut) {
    const int size = lut.size;
    return {size, [lut = std::move(lut)](std::span<glm::vec3> colors) {
                for (glm::vec3& color : colors) color = lut.apply(color);
            }};
}

}  // namespace sconce
