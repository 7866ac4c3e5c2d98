#pragma once

#include <map>

#include "entities/scene/scene.h"

namespace sconce {

/// Finds which parts have changed, for a reader that is not told.
class PartWatch {
public:
    explicit PartWatch(const Scene& scene = {}) : seen_(scene.parts) {}

    /// Since the scene that it last saw, which may be another.
    SceneChanges catch_up(const Scene& scene);

private:
    std::map<ObjectId, Part> seen_;
};

}  // namespace sconce
