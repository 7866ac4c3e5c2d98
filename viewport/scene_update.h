#pragma once

#include <map>
#include <optional>

#include "entities/scene/scene.h"

namespace sconce {

/// The effects that a level's logic can switch on, though they may be off now.
struct SwitchableEffects {
    bool fog = false;
    bool occlusion = false;
    bool focus = false;
};

/// All that a renderer takes from a scene. It shares only what never changes, so it may go to another thread.
struct SceneUpdate {
    std::map<ObjectId, std::optional<Part>> parts;  ///< Those that have changed; nothing for one that has gone.
    Sky sky;
    SwitchableEffects switchable;
    // As in `Scene`.
    std::shared_ptr<const Lightmaps> lightmaps;
    std::shared_ptr<const IrradianceVolume> volume;
    std::shared_ptr<const Lighting> baked_lighting;
    std::vector<Probe> captured_probes;

    static SceneUpdate of(const Scene& scene, const SceneChanges& changes);
};

}  // namespace sconce
