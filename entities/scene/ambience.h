#pragma once

#include <vector>

#include "entities/scene/atmosphere.h"
#include "entities/scene/dynamic_light.h"
#include "entities/scene/lens.h"

namespace sconce {

/// All that is drawn afresh each frame, and so can change while the level runs.
struct Ambience {
    std::vector<DynamicLight> lights;
    ShadowSettings shadows;
    DistanceFog fog;
    std::vector<FogVolume> fog_volumes;
    std::vector<Godrays> godrays;
    Tonemap tonemap;
    Occlusion occlusion;
    Focus focus;
    Film film;
};

}  // namespace sconce
