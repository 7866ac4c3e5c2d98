#pragma once

#include "entities/scene/bake_result.h"
#include "lighting/input/from_scene.h"
#include "lighting/job.h"

namespace sconce {

class Layout;

/// What is drawn with a bake's lightmaps. It has all that the baker never sees, such as textures and probes, so it is
/// made apart from the light and is never cached.
struct LitGeometry {
    std::shared_ptr<const std::vector<LitPart>> parts;
    std::vector<Probe> probes;  ///< Each with a box.
    std::vector<Light> glow;    ///< The area lights of glowing faces.

    /// Together with the light that was baked for `input`.
    BakeResult with(std::shared_ptr<const BakedLight> light, const BakeInput& input) const;
};

/// Cuts `shapes` as `layout` cut their counterparts, and gives them lightmap coordinates and probes.
LitGeometry make_lit_geometry(const Layout& layout, const SceneShapes& shapes, const std::vector<Probe>& probes,
                              const Job& job);

}  // namespace sconce
