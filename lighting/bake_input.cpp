#include "lighting/bake_input.h"

#include <algorithm>

namespace sconce {

BakeBudget BakeBudget::of(BakeQuality quality) {
    switch (quality) {
        case BakeQuality::draft: return {2e6, 64, 60e3, 3e3, 64, 512, 8e6, 0.2, 10e3, 64};
        case BakeQuality::normal: return {8e6, 32, 550e3, 16e3, 64, 8192, 64e6, 0.065, 200e3, 64};
        case BakeQuality::final: break;
    }
    return {12e6, 20, 800e3, 60e3, 256, 16384, 250e6, 0.035, 200e3, 512};
}

bool takes_part_in_light(const Shape& shape) {
    const auto is_mere_volume = [](const Brush& brush) {
        return brush.solidity == Solidity::clear && std::ranges::all_of(brush.faces, [](const Face& face) {
                   return layer_of(face.material->role) == MeshLayer::volume;
               });
    };
    return !shape.curved.empty() || !shape.props.empty() || !std::ranges::all_of(shape.brushes, is_mere_volume);
}

BakeInput BakeInput::of(const Scene& scene) {
    BakeInput input{.lighting = scene.lighting, .probes = scene.probes};
    for (const auto& [id, part] : scene.parts) {
        if (takes_part_in_light(*part.shape)) input.shapes.emplace_hint(input.shapes.end(), id, part.shape);
    }
    if (scene.player_start) input.player_eye = scene.player_start->position;
    return input;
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

}  // namespace sconce
