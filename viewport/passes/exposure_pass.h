#pragma once

#include "viewport/passes/frame.h"

namespace sconce {

/// Chooses the frame's exposure: as given, or from a grid of samples of its light.
class ExposurePass {
public:
    float draw(Frame& frame, const Texture& light);
    /// Whether a later frame of the same view would differ.
    bool adapting() const { return exposure_ != goal_; }

private:
    float measure(Frame& frame, const Texture& light);

    Program program_{"screen.vert", "luminance.frag"};
    Target samples_{GL_R32F};
    float exposure_ = 0;  ///< 0 before the first frame.
    float goal_ = 0;
};

}  // namespace sconce
