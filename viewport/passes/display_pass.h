#pragma once

#include "viewport/passes/frame.h"

namespace sconce {

/// Exposes linear light, encodes it as sRGB and grades it. As in Source there is no tone curve, only a clip.
class DisplayPass {
public:
    const Target& draw(Frame& frame, const Texture& light, float exposure);
    const Target& result() const { return target_; }

private:
    Program plain_{"screen.vert", "display.frag", "#define GRADED 0"};
    Program graded_{"screen.vert", "display.frag", "#define GRADED 1"};
    Target target_{GL_RGBA8};
    std::vector<WeightedLut> grades_;  ///< Those that `lut_` is the blend of.
    Texture lut_;
};

}  // namespace sconce
