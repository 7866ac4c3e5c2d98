#include "viewport/scene/visible_lights.h"

#include <algorithm>
#include <cmath>

namespace sconce {

std::vector<VisibleLight> visible_lights(const Frame& frame, std::span<const Frustum> frustums) {
    if (!frame.features.lights) return {};
    const auto in_view = [&](const glm::vec3& center, float radius) {
        return std::ranges::any_of(frustums, [&](const Frustum& frustum) { return frustum.may_hold(center, radius); });
    };
    std::vector<VisibleLight> lights;
    for (const DynamicLight& light : frame.state.ambience.lights) {
        if (!in_view(light.position, light.range)) continue;
        const glm::mat3 turn = rotation_from_angles(light.angles);
        VisibleLight own{&light,
                         light.intensity * level_of(light.switching, frame.state.style_time(), frame.state.switched),
                         {-turn[1], turn[2], turn[0]},
                         light.position,
                         light.range,
                         0};
        if (light.cone) {
            const float cosine = std::clamp(light.cone->outer_cosine, 0.0F, 0.99999F);
            const float sine = std::sqrt(1 - cosine * cosine);
            const bool narrow = cosine > sine;
            own.radius = narrow ? light.range / (2 * cosine) : light.range * sine;
            own.center += turn[0] * (narrow ? own.radius : light.range * cosine);
            own.cone_tangent = sine / std::max(cosine, 0.1F);
        }
        if (own.strength > 0 && in_view(own.center, own.radius)) lights.push_back(own);
    }
    return lights;
}

}  // namespace sconce
