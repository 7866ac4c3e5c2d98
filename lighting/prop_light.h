#pragma once

#include "lighting/bounce/transport.h"

namespace sconce {

/// All light, direct too, at the middle of each prop. Props do not shade one another. With no `transport`, direct light
/// alone.
std::vector<AmbientCube> light_props(const Layout& layout, const Lighting& lighting, const Transport* transport,
                                     const Transport::Exitance& exitance, const Job& job);

}  // namespace sconce
