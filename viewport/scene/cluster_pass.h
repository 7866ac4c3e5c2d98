#pragma once

#include <span>

#include "viewport/gl/shader_inputs.h"
#include "viewport/scene/visible_lights.h"

namespace sconce {

/// Finds which dynamic lights reach each cluster of a view. It keeps one bit mask to each tile of the screen and one to
/// each slice of depth, and the shader intersects the two: z-binning, as in Drobot's "Improved Culling for Tiled and
/// Clustered Rendering".
class ClusterPass {
public:
    ShaderInputs assign(const View& view, std::span<const VisibleLight> lights);

private:
    Buffer masks_;
};

}  // namespace sconce
