#pragma once

#include "lighting/bounce/radiosity.h"
#include "lighting/bounce/smoothing.h"
#include "lighting/direct/direct_light.h"

namespace sconce {

/// The rays and weights that depend on geometry alone, shared by all lights.
struct BounceGeometry {
    const Patches& patches;
    const Transport& transport;
    const Smoothing& smoothing;
};

/// All that the bounced light of a luxel is read from.
struct BouncedLight : BounceGeometry {
    const Radiosity& radiosity;
};

/// Adds direct and bounced light, luxel by luxel, into the atlas. `bounced` may be null.
Lightmaps compose_lightmaps(const Layout& layout, const DirectLight& direct, const BouncedLight* bounced,
                            const Job& job);

}  // namespace sconce
