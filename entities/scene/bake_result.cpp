#include "entities/scene/bake_result.h"

namespace sconce {

SceneChanges apply_bake(Scene& scene, const BakeResult& bake) {
    SceneChanges changes;
    scene.lightmaps = {bake.light, &bake.light->lightmaps};
    scene.volume = {bake.light, &bake.light->volume};
    scene.captured_probes = bake.probes;
    auto cubes = bake.light->props.begin();
    for (const LitPart& lit : *bake.parts) {
        const auto first_cube = cubes;
        cubes += std::ssize(lit.shape->props);
        const auto found = scene.parts.find(lit.id);
        if (found == scene.parts.end() || found->second.shape != lit.shape) continue;

        Part& part = found->second;
        if (part.meshes != lit.meshes || first_cube != cubes) changes.insert(changes.end(), lit.id);
        part.meshes = lit.meshes;
        part.prop_light.assign(first_cube, cubes);
    }
    return changes;
}

}  // namespace sconce
