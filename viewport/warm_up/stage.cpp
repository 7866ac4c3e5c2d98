#include "viewport/warm_up/stage.h"

#include <algorithm>
#include <bit>

namespace sconce {
namespace {

using Carrier = Swatch::Carrier;

// The camera looks along +X at the swatches, over water that mirrors them.
constexpr glm::vec3 eye(0, 0, 64);
constexpr glm::vec3 center(256, 0, 64);

Mesh mesh_of(const MaterialPtr& material, MeshLayer layer) {
    const bool is_water = material->blending == Blending::water;
    const glm::vec3 normal = is_water ? glm::vec3(0, 0, 1) : glm::vec3(-1, 0, 0);
    const glm::vec3 corner = is_water ? center * glm::vec3(1, 1, 0) : center;
    const glm::vec3 along(0, -32, 0);
    Mesh mesh{.material = material, .layer = layer, .indices = {0, 1, 2}};
    for (const glm::vec3& position : {corner, corner + along, corner + glm::cross(normal, along)})
        mesh.vertices.push_back({.position = position, .normal = normal});
    return mesh;
}

Prop prop_of(const MaterialPtr& material, const glm::dvec3& size) {
    const glm::dvec3 middle(center);
    return {.model = std::make_shared<const Model>(Model{.meshes = {mesh_of(material, MeshLayer::game)},
                                                         .bounds = {middle - size / 2.0, middle + size / 2.0}})};
}

Part part_of(const Swatch& swatch, const glm::dvec3& volume_spacing) {
    Shape shape;
    Meshes meshes;
    switch (swatch.carrier) {
        case Carrier::face: meshes = {mesh_of(swatch.material, MeshLayer::game)}; break;
        case Carrier::sky_face: meshes = {mesh_of(swatch.material, MeshLayer::sky)}; break;
        case Carrier::backdrop_face: meshes = {mesh_of(swatch.material, MeshLayer::backdrop)}; break;
        case Carrier::tool_volume: meshes = {mesh_of(swatch.material, MeshLayer::volume)}; break;
        case Carrier::prop: shape.props = {prop_of(swatch.material, volume_spacing / 2.0)}; break;
        case Carrier::large_prop: shape.props = {prop_of(swatch.material, volume_spacing * 2.0)}; break;
    }
    // Shadow maps are redrawn where a shape has changed, and faces alone would give it no bounds.
    shape.brushes.push_back({.bounds = {center - 32.0F, center + 32.0F}});
    return {std::make_shared<const Shape>(std::move(shape)), std::make_shared<const Meshes>(std::move(meshes))};
}

/// Of a few texels, but of the same `shape_code`.
std::shared_ptr<const Lightmaps> lightmaps_like(const Lightmaps& level) {
    const auto like = [](int side) { return std::has_single_bit(static_cast<unsigned>(side)) ? 2 : 3; };
    return std::make_shared<const Lightmaps>(like(level.width), like(level.height), level.directional());
}

/// The level's own lights stay, though dark, since their cookies share one texture.
void stage_lights(std::vector<DynamicLight>& lights, bool shown) {
    for (DynamicLight& light : lights) light.intensity = 0;
    if (!shown) return;
    constexpr int unused_id = -1;
    lights.push_back({.id = unused_id, .position = eye, .cone = Cone{0.8F, 0.7F, 1}, .shadow = LightShadow()});
}

}  // namespace

SceneUpdate stage_scene(const GpuScene& level, std::span<const Swatch> swatches) {
    SceneUpdate update{.sky = level.sky(), .baked_lighting = level.space().lighting};
    IrradianceVolume volume;
    if (level.volume() != nullptr) {
        volume.spacing = level.volume()->spacing;
        update.volume = std::make_shared<const IrradianceVolume>(volume);
    }
    // New ones each time, so that the probes capture the new swatches.
    if (level.lightmaps() != nullptr) update.lightmaps = lightmaps_like(*level.lightmaps());
    for (std::size_t i = 0; i < level.probe_layout().arrays.size(); ++i)
        update.captured_probes.push_back({.position = eye, .size = 2 << i});

    constexpr std::uint32_t max_swatches = 2;
    for (std::uint32_t i = 0; i < max_swatches; ++i) {
        update.parts[ObjectId{i}] =
            i < swatches.size() ? std::optional(part_of(swatches[i], volume.spacing)) : std::nullopt;
    }
    return update;
}

FrameState stage_state(FrameState level, const StagedEffects& effects) {
    level.camera = {.position = eye};
    level.elapsed.reset();
    level.render_scale = 1;
    level.grades.clear();
    if (effects.grade) level.grades.push_back({std::make_shared<const Lut>(Lut::identity(3)), 1});

    Ambience& ambience = level.ambience;
    ambience.shadows.atlas_size = 0;  // The smallest.
    ambience.tonemap.fixed.reset();
    ambience.tonemap.bloom = 1;
    ambience.occlusion.enabled = true;
    stage_lights(ambience.lights, effects.lights);
    ambience.fog.enabled = effects.fog;
    ambience.fog_volumes.clear();
    ambience.godrays.clear();
    if (effects.godrays) ambience.godrays.push_back({.position = {1, 0, 0}});
    ambience.focus.enabled &= effects.lens;
    if (effects.lens) {
        // A frame after a turn.
        level.camera.angles.y = 10;
        level.elapsed = 1.0F / 60;
        level.render_scale = 0.5F;
    }
    return level;
}

}  // namespace sconce
