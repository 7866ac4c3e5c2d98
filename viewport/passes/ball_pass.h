#pragma once

#include "viewport/passes/frame.h"

namespace sconce {

/// Shows the samples of the irradiance volume near the camera as white balls, or the probes as mirror balls.
class BallPass {
public:
    BallPass();

    /// Draws into the framebuffer that is bound.
    void draw(Frame& frame, const Texture& depth);

private:
    Program program_{"ball.vert", "ball.frag"};
    VertexArray layout_;
};

}  // namespace sconce
