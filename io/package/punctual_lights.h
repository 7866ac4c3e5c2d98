#pragma once

#include <string>
#include <vector>

#include "entities/scene/scene.h"

namespace sconce::package {

/// A light as KHR_lights_punctual has it, for other programs. Sconce does not read these back.
struct PunctualLight {
    Light::Kind kind = Light::Kind::point;
    std::string name;
    glm::dmat4 placement{1};  ///< It shines along -Z.
    glm::vec3 color{1};       ///< At most 1.
    double intensity = 0;     ///< Candela, or lux for a sun. A light value of 1 is π lux.
    Cone cone;
};

/// The baked and dynamic lamps that start on, and the sun. A lamp is as bright as in the level 100 units away.
std::vector<PunctualLight> punctual_lights(const Scene& scene);

constexpr double metres_per_unit = 0.0254;

}  // namespace sconce::package
