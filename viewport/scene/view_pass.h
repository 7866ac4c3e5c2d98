#pragma once

#include "viewport/post/occlusion_pass.h"
#include "viewport/scene/blended_pass.h"
#include "viewport/scene/cluster_pass.h"
#include "viewport/scene/fog_pass.h"

namespace sconce {

/// Draws the scene as one view sees it, in linear light: for the camera, a mirror or the face of a probe.
class ViewPass {
public:
    struct Result {
        GBuffer& buffer;
        const Texture* occlusion;  ///< Null if the view has none.
        ShadingInputs shading;
    };

    Result draw(const Frame& frame, BlendedPass& blended, const SceneLight& light,
                const std::optional<MirrorImage>& mirror = {});

    /// As the last view left it.
    GBuffer& buffer() { return buffer_; }

private:
    GBuffer buffer_;
    ClusterPass clusters_;
    FogPass fog_;
    OcclusionPass occlusion_;
};

}  // namespace sconce
