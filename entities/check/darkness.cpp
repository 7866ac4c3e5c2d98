#include "entities/check/darkness.h"

#include <algorithm>
#include <vector>

namespace sconce {
namespace {

/// Less than this shows a mid grey texture below 10 of 255.
constexpr float min_visible_light = 0.01F;
constexpr double min_lit_share = 0.01;
/// Forty of them stand for that share.
constexpr int sample_count = 4096;

/// Calls `visit(a, b, c, area)` for each triangle that has a lightmap.
template <typename Visit>
void for_each_lit_triangle(const Scene& scene, const Visit& visit) {
    for (const auto& [id, part] : scene.parts) {
        for (const Mesh& mesh : *part.meshes) {
            for (std::size_t i = 0; mesh.layer == MeshLayer::game && i < mesh.indices.size(); i += 3) {
                const Vertex& a = mesh.vertices[mesh.indices[i]];
                const Vertex& b = mesh.vertices[mesh.indices[i + 1]];
                const Vertex& c = mesh.vertices[mesh.indices[i + 2]];
                if (a.lightmap_uv.x < 0) continue;
                visit(a, b, c, glm::length(glm::cross(b.position - a.position, c.position - a.position)) / 2.0);
            }
        }
    }
}

/// The weights of a triangle's second and third corners at a point of Roberts' R2 sequence, which spreads evenly.
glm::vec2 point_in_triangle(int index) {
    const glm::vec2 point = glm::fract(0.5 + glm::dvec2(0.7548776662, 0.5698402910) * static_cast<double>(index));
    return point.x + point.y > 1 ? 1.0F - point : point;
}

/// Samples the lightmaps evenly by area, with every light switched on.
bool is_dim(const Scene& scene) {
    Switched all_on;
    for (const Light& light : scene.lighting.lights) all_on[light.switching.name].on = true;
    double total = 0;
    for_each_lit_triangle(scene, [&](const Vertex&, const Vertex&, const Vertex&, double area) { total += area; });
    if (!(total > 0)) return false;

    double passed = 0;
    int taken = 0;
    int lit = 0;
    for_each_lit_triangle(scene, [&](const Vertex& a, const Vertex& b, const Vertex& c, double area) {
        passed += area;
        for (; taken < sample_count && (taken + 0.5) / sample_count < passed / total; ++taken) {
            const glm::vec2 weights = point_in_triangle(taken);
            const glm::vec2 uv = a.lightmap_uv + (b.lightmap_uv - a.lightmap_uv) * weights.x +
                                 (c.lightmap_uv - a.lightmap_uv) * weights.y;
            const glm::vec4 light = scene.lightmaps->sample_flat(uv, std::nullopt, all_on);
            if (std::max({light.r, light.g, light.b}) >= min_visible_light) ++lit;
        }
    });
    return lit < min_lit_share * taken;
}

/// False while a bake is on its way, and while the editor mutes a light. The lights of glowing faces come last.
bool has_bake_of_its_lights(const Scene& scene) {
    if (!scene.lightmaps || !scene.baked_lighting) return false;
    const std::vector<Light>& lights = scene.lighting.lights;
    return std::ranges::mismatch(lights, scene.baked_lighting->lights).in1 == lights.end();
}

}  // namespace

Darkness darkness_of(const Scene& scene) {
    if (scene.parts.empty()) return Darkness::none;
    if (scene.dark()) return Darkness::no_lights;
    // What dynamic lights reach is in no lightmap.
    const bool known = scene.ambience.lights.empty() && has_bake_of_its_lights(scene);
    return known && is_dim(scene) ? Darkness::dim : Darkness::none;
}

std::string describe(Darkness darkness) {
    switch (darkness) {
        case Darkness::no_lights: return "the level has no lights, so it is lit evenly";
        case Darkness::dim:
            return "the level's lights reach less than 1% of it, so it is almost black; they may be too weak or "
                   "shut in, or the sun may have no sky face to shine through";
        case Darkness::none: break;
    }
    return {};
}

}  // namespace sconce
