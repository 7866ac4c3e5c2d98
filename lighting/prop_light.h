#pragma once

#include "lighting/compose.h"

namespace sconce {

/// All light, direct too, at the middle of each prop. Props do not shade one another. `bounced` may be null.
std::vector<AmbientCube> light_props(const Layout& layout, const Lighting& lighting, const BouncedLight* bounced,
                                     const Job& job);

}  // namespace sconce
