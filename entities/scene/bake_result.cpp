#include "entities/scene/bake_result.h"

#include <utility>

namespace sconce {

SceneChanges apply_bake(Scene& scene, const BakeResult& bake) {
    SceneChanges changes;
    scene.lightmaps = {bake.light, &bake.light->lightmaps};
    scene.volume = {bake.light, &bake.light->volume};
    scene.captured_probes = bake.probes;
    scene.baked_lighting = bake.lighting;
    for (const LitPart& lit : *bake.parts) {
        const auto found = scene.parts.find(lit.id);
        if (found == scene.parts.end() || found->second.shape != lit.shape) continue;
        if (std::exchange(found->second.meshes, lit.meshes) != lit.meshes) changes.insert(changes.end(), lit.id);
    }
    return changes;
}

}  // namespace sconce
