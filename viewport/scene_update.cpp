#include "viewport/scene_update.h"

namespace sconce {

SceneUpdate SceneUpdate::of(const Scene& scene, const SceneChanges& changes) {
    SceneUpdate update{.sky = scene.sky,
                       .lightmaps = scene.lightmaps,
                       .volume = scene.volume,
                       .baked_lighting = scene.baked_lighting,
                       .captured_probes = scene.captured_probes};
    for (const ObjectId id : changes) {
        const auto found = scene.parts.find(id);
        update.parts.emplace_hint(update.parts.end(), id,
                                  found != scene.parts.end() ? std::optional(found->second) : std::nullopt);
    }
    for (const Actor& actor : scene.actors) {
        update.switchable.fog |= actor.control == Actor::Control::fog;
        update.switchable.occlusion |= actor.control == Actor::Control::occlusion;
        update.switchable.focus |= actor.control == Actor::Control::focus;
    }
    return update;
}

}  // namespace sconce
