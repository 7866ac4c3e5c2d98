#pragma once

#include <cstdint>
#include <string>

#include "entities/scene/scene.h"

namespace sconce {

enum class Darkness : std::uint8_t {
    none,
    no_lights,  ///< The level is lit evenly instead.
    dim,        ///< It has lights, but they reach almost none of it.
};

/// `dim` is read from the lightmaps, so it takes a bake of the scene's present lights.
Darkness darkness_of(const Scene& scene);

/// For the user; empty for `none`.
std::string describe(Darkness darkness);

}  // namespace sconce
