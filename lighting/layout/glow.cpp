#include "lighting/layout/glow.h"

namespace sconce {
namespace {

/// `repeats` is how many repeats of the texture the polygon holds.
void add_light(const Polygon& polygon, const BakeMaterial& material, double repeats, std::vector<Light>& lights) {
    const double size = area(polygon);
    if (!(size > 0.01 && repeats > 0)) return;
    lights.push_back({.kind = Light::Kind::area,
                      .position = center(polygon),
                      .direction = area_vector(polygon) / size,
                      .color = glm::min(material.emission * static_cast<float>(repeats), 1e12F),
                      .falloff = SourceFalloff{0, 0, 1e-4F},
                      .spread = static_cast<float>(glm::length(bounds_of(polygon).size()) / 2),
                      .corners = {polygon.begin(), polygon.end()},
                      .area = static_cast<float>(size)});
}

}  // namespace

std::vector<Light> glow_lights(std::span<const Fragment> fragments, const BakeShapes& shapes) {
    std::vector<Light> lights;
    for (const Fragment& fragment : fragments) {
        const BakeFace& face = *fragment.face;
        if (fragment.exposure != Fragment::Exposure::open || !face.material.glows()) continue;
        add_light(fragment.polygon, face.material,
                  std::abs(glm::dot(face.repeats_per_area, area_vector(fragment.polygon))), lights);
    }
    for (const auto& [id, shape] : shapes) {
        for (const BakeCurvedFace& face : shape->curved) {
            for (std::size_t i = 0; face.material.glows() && i < face.indices.size(); i += 3) {
                const auto position = [&](int k) { return face.positions[face.indices[i + k]]; };
                const auto uv = [&](int k) { return face.uvs[face.indices[i + k]]; };
                const double repeats = std::abs(glm::determinant(glm::dmat2(uv(1) - uv(0), uv(2) - uv(0)))) / 2;
                add_light({position(0), position(1), position(2)}, face.material, repeats, lights);
            }
        }
    }
    return lights;
}

}  // namespace sconce
