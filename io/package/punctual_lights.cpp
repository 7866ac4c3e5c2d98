#include "io/package/punctual_lights.h"

#include <algorithm>
#include <numbers>

#include "entities/geometry/angles.h"
#include "entities/scene/arrival.h"
#include "entities/scene/model_light.h"

namespace sconce::package {

std::vector<PunctualLight> punctual_lights(const Scene& scene) {
    constexpr float reference_distance = 100;
    std::vector<Light> lights = scene.lighting.lights;
    for (const DynamicLight& lamp : scene.ambience.lights) lights.push_back(lamp.as_baked());

    std::vector<PunctualLight> result;
    for (const Light& light : lights) {
        if (light.kind == Light::Kind::area || light.switching.bounce_only || !light.switching.starts_on) continue;
        const Arrival arrival = arrival_at(light, light.position + light.direction * reference_distance);
        const glm::vec3 color = glm::max(head_on(light, arrival.strength, scene.lighting), 0.0F);
        const float most = std::max({color.r, color.g, color.b});
        if (!std::isnormal(most)) continue;
        const double metres = light.kind == Light::Kind::sun ? 1 : reference_distance * metres_per_unit;
        const glm::dvec3 back = -glm::normalize(glm::dvec3(light.direction));
        const glm::dvec3 right = any_perpendicular(back);
        result.push_back({light.kind,
                          light.switching.name,
                          {glm::dvec4(right, 0), glm::dvec4(glm::cross(back, right), 0), glm::dvec4(back, 0),
                           glm::dvec4(light.position, 1)},
                          color / most,
                          std::numbers::pi * most * metres * metres,
                          light.cone});
    }
    return result;
}

}  // namespace sconce::package
