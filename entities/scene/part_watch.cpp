#include "entities/scene/part_watch.h"

namespace sconce {

SceneChanges PartWatch::catch_up(const Scene& scene) {
    SceneChanges changes;
    auto seen = seen_.begin();
    const auto drop_while = [&](const auto& goes) {
        for (; seen != seen_.end() && goes(seen->first); seen = seen_.erase(seen)) changes.insert(seen->first);
    };
    for (const auto& [id, part] : scene.parts) {
        drop_while([own = id](ObjectId old) { return old < own; });
        if (seen == seen_.end() || seen->first != id) seen = seen_.emplace_hint(seen, id, Part());
        if (seen->second.shape != part.shape || seen->second.meshes != part.meshes) {
            seen->second = part;
            changes.insert(id);
        }
        ++seen;
    }
    drop_while([](ObjectId) { return true; });
    return changes;
}

}  // namespace sconce
