#pragma once

#include "viewport/frame.h"
#include "viewport/gbuffer.h"
#include "viewport/gl/shader_inputs.h"

namespace sconce {

/// Shows the samples of the irradiance volume near the camera as white balls, or the probes as mirror balls.
class BallPass {
public:
    BallPass();

    /// Does nothing in other views than those two.
    void draw(const Frame& frame, const ShaderInputs& probes, const GBuffer& buffer);

private:
    VertexArray layout_;
};

}  // namespace sconce
