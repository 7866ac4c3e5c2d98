#pragma once

#include <optional>
#include <span>

#include "viewport/gl/shader_inputs.h"
#include "viewport/scene/visible_lights.h"

namespace sconce {

/// What lights surfaces, whichever view shows them.
struct SceneLight {
    ShaderInputs sun;     ///< For lib/sun.glsl.
    ShaderInputs probes;  ///< For lib/probes.glsl.
    ShaderInputs lights;  ///< For lib/dynamic_lights.glsl, as are `shadows` and a view's `clusters`.
    ShaderInputs shadows;
    std::span<const VisibleLight> visible_lights;  ///< The rows of the table in `lights`.
};

/// What water on `plane` reflects, as the same pixels of the view show it.
struct MirrorImage {
    Plane plane;
    const Texture* picture;
};

struct ViewFog {
    ShaderInputs inputs;  ///< For lib/fog.glsl.
    bool any = false;     ///< If not, the inputs say that the air is clear.
};

/// All that the surfaces of one view are shaded with.
struct ShadingInputs {
    SceneLight scene;
    ShaderInputs clusters;
    ViewFog fog;
    std::optional<MirrorImage> mirror;

    bool any_lights() const { return !scene.visible_lights.empty(); }
    void bind() const {
        for (const ShaderInputs* own :
             {&scene.sun, &scene.probes, &scene.lights, &scene.shadows, &clusters, &fog.inputs})
            own->bind();
    }
};

}  // namespace sconce
