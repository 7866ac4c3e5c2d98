#include "lighting/meter.h"

#include <algorithm>

namespace sconce {
namespace {

/// The weights of a triangle's corners at its point nearest `point`.
glm::dvec3 nearest_weights(const glm::dmat3& corners, const glm::dvec3& normal, const glm::dvec3& point) {
    glm::dvec3 weights(0);
    for (int i = 0; i < 3; ++i)
        weights[i] = glm::dot(normal, glm::cross(corners[(i + 1) % 3] - point, corners[(i + 2) % 3] - point));
    if (glm::all(glm::greaterThanEqual(weights, glm::dvec3(0)))) return weights / (weights.x + weights.y + weights.z);

    double least = std::numeric_limits<double>::max();
    for (int i = 0; i < 3; ++i) {
        const glm::dvec3 edge = corners[(i + 1) % 3] - corners[i];
        const double share = std::clamp(glm::dot(point - corners[i], edge) / glm::dot(edge, edge), 0.0, 1.0);
        if (const double distance = glm::distance(point, corners[i] + edge * share); distance < least) {
            least = distance;
            weights = glm::dvec3(0);
            weights[i] = 1 - share;
            weights[(i + 1) % 3] = share;
        }
    }
    return weights;
}

}  // namespace

LightMeter::LightMeter(const Scene& scene, std::optional<ObjectId> only) : lightmaps_(scene.lightmaps.get()) {
    if (lightmaps_ == nullptr) return;
    std::vector<SpatialIndex::Entry> entries;
    for (auto [next, end] = only ? scene.parts.equal_range(*only) : std::pair(scene.parts.begin(), scene.parts.end());
         next != end; ++next) {
        for (const Mesh& mesh : *next->second.meshes) {
            for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
                const auto corner = [&](int k) { return &mesh.vertices[mesh.indices[i + k]]; };
                if (corner(0)->lightmap_uv.x < 0) continue;
                entries.push_back({{}, static_cast<std::uint32_t>(triangles_.size())});
                triangles_.push_back({corner(0), corner(1), corner(2)});
                for (const Vertex* vertex : triangles_.back()) entries.back().bounds.add(vertex->position);
            }
        }
    }
    index_ = SpatialIndex(entries);
}

std::optional<glm::vec3> LightMeter::read(const glm::dvec3& point, const glm::dvec3& normal, std::optional<double> time,
                                          const Switched& switched) const {
    std::optional<glm::vec3> reading;
    double best = std::numeric_limits<double>::max();
    for (const std::uint32_t index : index_.overlapping(Bounds{point, point}.grown(tolerance))) {
        const auto [a, b, c] = triangles_[index];
        const glm::dmat3 corners(a->position, b->position, c->position);
        const glm::dvec3 facing = glm::normalize(glm::cross(corners[1] - corners[0], corners[2] - corners[0]));
        const double alike = glm::dot(facing, glm::normalize(normal));
        if (!(alike > 0.5)) continue;
        const glm::dvec3 weights = nearest_weights(corners, facing, point);
        const double distance = glm::distance(point, corners * weights);
        if (distance > tolerance || distance - alike >= best) continue;
        best = distance - alike;
        reading = lightmaps_->sample_flat(
            glm::mat3x2(a->lightmap_uv, b->lightmap_uv, c->lightmap_uv) * glm::vec3(weights), time, switched);
    }
    return reading;
}

}  // namespace sconce
