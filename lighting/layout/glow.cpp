#include "lighting/layout/glow.h"

namespace sconce {
namespace {

/// `repeats` is how many repeats of the texture the polygon holds.
void add_light(const Polygon& polygon, const Material& material, double repeats, std::vector<Light>& lights) {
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

std::vector<Light> glow_lights(std::span<const Fragment> fragments, const Shapes& shapes) {
    std::vector<Light> lights;
    for (const Fragment& fragment : fragments) {
        const Face& face = *fragment.face;
        if (fragment.exposure != Fragment::Exposure::open || !face.material->glows()) continue;
        add_light(fragment.polygon, *face.material,
                  std::abs(glm::dot(glm::cross(glm::dvec3(face.u), glm::dvec3(face.v)), area_vector(fragment.polygon))),
                  lights);
    }
    for (const auto& [id, shape] : shapes) {
        for (const CurvedFace& face : shape->curved) {
            const std::vector<std::uint32_t> indices =
                face.material->glows() ? face.indices() : std::vector<std::uint32_t>();
            for (std::size_t i = 0; i < indices.size(); i += 3) {
                const auto point = [&](int k) { return face.grid.points[indices[i + k]]; };
                const double repeats =
                    std::abs(glm::determinant(glm::dmat2(point(1).uv - point(0).uv, point(2).uv - point(0).uv))) / 2;
                add_light({point(0).position, point(1).position, point(2).position}, *face.material, repeats, lights);
            }
        }
    }
    return lights;
}

}  // namespace sconce
