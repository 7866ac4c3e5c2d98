#include "lighting/bounce/buildings.h"

#include "entities/geometry/angles.h"
#include "entities/scene/arrival.h"

namespace sconce {

namespace {

constexpr double least_building_size = 128;
constexpr float facet_size = 24;

/// The face of an ambient cube.
int face_towards(const glm::vec3& normal) {
    const int axis = dominant_axis(normal);
    return 2 * axis + (normal[axis] < 0 ? 1 : 0);
}

}  // namespace

bool is_building(const BakeProp& prop) {
    return prop.casts_shadow() && glm::all(glm::greaterThan(prop.bounds.size(), glm::dvec3(least_building_size)));
}

std::uint32_t Facets::add(const Facet& facet) {
    const glm::ivec3 cell(glm::floor(facet.position / facet_size));
    const auto [known, is_new] =
        numbers_.try_emplace({cell.x, cell.y, cell.z, face_towards(facet.normal)}, facets_.size());
    if (is_new) facets_.push_back(facet);
    if (Facet& kept = facets_[known->second]; facet.distance < kept.distance) kept = facet;
    return known->second;
}

std::vector<glm::vec3> Facets::direct_light(const Lighting& lighting, const Tracer& tracer, const Job& job) const {
    std::vector<glm::vec3> direct(facets_.size());
    job.for_each("Irradiance volume", facets_.size(), [&](std::size_t index) {
        const Facet& facet = facets_[index];
        const glm::vec3 point = facet.position + facet.normal;
        LightSum sum;
        for (const Light& light : lighting.lights) {
            const Arrival arrival = arrival_at(light, point);
            const float cosine = glm::dot(arrival.toward, facet.normal);
            if (cosine <= 0 || arrival.strength == 0) continue;
            RayPacket ray;
            ray.add(point, arrival.toward, arrival.distance - 1);
            if (tracer.first_hits(ray, Tracer::Spread::wide)[0].kind == RayHit::Kind::sky)
                sum.add(light, arrival.strength, cosine);
        }
        direct[index] = sum.total(lighting.quake, 0);
    });
    return direct;
}

void Facets::reflect(std::span<const glm::vec3> direct, std::span<const AmbientCube> cubes,
                     std::span<glm::vec4> exitance) const {
    for (std::size_t i = 0; i < facets_.size(); ++i)
        exitance[i] = {
            facets_[i].reflectivity * (direct[i] + cubes[facets_[i].sample][face_towards(facets_[i].normal)]), 1};
}

}  // namespace sconce
