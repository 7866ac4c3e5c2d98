#include "lighting/input/bake_input.h"

namespace sconce {

BakeBudget BakeBudget::of(BakeQuality quality) {
    switch (quality) {
        case BakeQuality::draft: return {2e6, 64, 60e3, 3e3, 64, 512, 8e6, 0.2, 10e3, 64};
        case BakeQuality::normal: return {8e6, 32, 550e3, 16e3, 64, 8192, 64e6, 0.065, 200e3, 64};
        case BakeQuality::final: break;
    }
    return {12e6, 20, 800e3, 60e3, 256, 16384, 250e6, 0.035, 200e3, 512};
}

std::vector<glm::vec3> BakeInput::inside_points() const {
    std::vector<glm::vec3> points;
    for (const Light& light : lighting.lights) {
        // Quake's sun is a key of the world and stands nowhere.
        if (light.kind != Light::Kind::sun || std::holds_alternative<SourceFalloff>(light.falloff))
            points.push_back(light.position);
    }
    if (player_eye) points.push_back(*player_eye);
    return points;
}

BakeInput BakeInput::without_light() const {
    BakeInput rest = *this;
    rest.lighting = {};
    rest.fullbright = false;
    rest.player_eye.reset();
    return rest;
}

}  // namespace sconce
