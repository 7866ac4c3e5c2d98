#pragma once

#include "entities/scene/scene.h"

namespace sconce {

/// A part's shape as the baker has cut it, with lightmap coordinates.
struct LitPart {
    ObjectId id{};
    ShapePtr shape;
    std::shared_ptr<const Meshes> meshes;
};

struct BakedLight {
    Lightmaps lightmaps;

    IrradianceVolume volume;

    bool operator==(const BakedLight&) const = default;
};

struct BakeResult {
    std::shared_ptr<const std::vector<LitPart>> parts;  ///< Stays the same while only light changes.
    std::shared_ptr<const BakedLight> light;
    std::vector<Probe> probes;
    std::shared_ptr<const Lighting> lighting;  ///< With the lights of glowing faces.
};

/// Puts a bake into a scene. A part whose shape has changed since stays unlit.
SceneChanges apply_bake(Scene& scene, const BakeResult& bake);

}  // namespace sconce
