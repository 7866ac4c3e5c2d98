#include "io/package/scene_check.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <set>
#include <utility>

#include "io/package/gltf_reader.h"

namespace sconce::package {

namespace {

void check_lights(const Ambience& ambience) {
    std::set<int> ids;
    for (const DynamicLight& light : ambience.lights) {
        require(ids.insert(light.id).second && light.id >= 0 && light.id < std::ssize(ambience.lights),
                "a light has a wrong number");
        require(light.range > 0, "a light has no range");
        if (const auto& shadow = light.shadow)
            require(shadow->size == 256 || shadow->size == 512 || shadow->size == 1024,
                    "a shadow map has an impossible size");
        if (const auto& cookie = light.cookie) {
            require(cookie->image && cookie->frames == glm::clamp(cookie->frames, 1, 64),
                    "a cookie has no picture, or impossible frames");
        }
    }
}

void check_material(const Material& material) {
    require(material.blending <= Blending::water, "a material blends in an unknown way");
    require(!material.detail || material.detail->image, "a detail texture has no picture");
}

void check_meshes(const Meshes& meshes) {
    std::set<std::pair<const Material*, MeshLayer>> seen;
    for (const Mesh& mesh : meshes) {
        require(seen.emplace(mesh.material.get(), mesh.layer).second, "faces of one material are in two meshes");
        require(mesh.indices.size() % 3 == 0, "a triangle is cut off");
        check_material(*mesh.material);
    }
}

void check_prop(const Prop& prop) {
    const Bounds box = prop.bounds();
    require(!box.empty() && glm::length(box.min) + glm::length(box.max) < 1e15, "a prop lies nowhere");
    for (const Mesh& mesh : prop.model->meshes) {
        require(mesh.indices.size() % 3 == 0, "a triangle is cut off");
        check_material(*mesh.material);
    }
}

}  // namespace

void check_scene(const Scene& scene) {
    check_lights(scene.ambience);
    for (const auto& [id, part] : scene.parts) {
        check_meshes(*part.meshes);
        std::ranges::for_each(part.shape->props, check_prop);
    }
    for (const Actor& actor : scene.actors) {
        const auto fits = [](std::optional<std::uint32_t> index, const auto& list) {
            return !index || *index < list.size();
        };
        require(fits(actor.light, scene.ambience.lights) && fits(actor.godrays, scene.ambience.godrays) &&
                    fits(actor.fog_volume, scene.ambience.fog_volumes) && fits(actor.grade, scene.grades),
                "an entity stands for something that is not there");
    }
    if (scene.volume) {
        for (const IrradianceVolume::Layer& layer : scene.volume->layers) {
            require(std::ranges::all_of(layer.samples,
                                        [&](std::uint32_t sample) { return sample < scene.volume->samples.size(); }),
                    "a layer names a sample that is not there");
        }
    }
    require(!scene.display || scene.display->high > scene.display->low, "the display transform has no range");
}

}  // namespace sconce::package
