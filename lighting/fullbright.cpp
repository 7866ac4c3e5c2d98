#include "lighting/fullbright.h"

#include <algorithm>

namespace sconce {

void make_fullbright(BakedLight& light) {
    std::ranges::fill(light.lightmaps.flat, pack_half({fullbright_light, 0}));
    for (Lightmaps::Plane& plane : light.lightmaps.planes) std::ranges::fill(plane, pack_rgb9e5(fullbright_light));
    for (AmbientCube& cube : light.volume.cubes) cube.fill(fullbright_light);
}

}  // namespace sconce
