#pragma once

#include "viewport/frame.h"

namespace sconce {

/// Shows the samples of the irradiance volume near the camera as white balls, or the probes as mirror balls.
class BallPass {
public:
    BallPass();

    /// Draws into the framebuffer that is bound.
    void draw(const Frame& frame, const Texture& depth);

private:
    VertexArray layout_;
};

}  // namespace sconce
