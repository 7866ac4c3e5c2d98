#pragma once

#include "entities/scene/bake_result.h"

namespace sconce {

/// What a level with no lights gets from all sides. It shows textures at their own colours.
constexpr glm::vec3 fullbright_light{1};

/// Gives that light to every luxel and ambient cube.
void make_fullbright(BakedLight& light);

}  // namespace sconce
