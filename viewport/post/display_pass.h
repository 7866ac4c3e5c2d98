#pragma once

#include <vector>

#include "viewport/frame.h"

namespace sconce {

/// Exposes linear light, encodes it as sRGB, adds bloom and grades it.
class DisplayPass {
public:
    /// `bloom` may be null.
    const Target& draw(const Frame& frame, const Texture& light, const Texture* bloom);

private:
    Target target_{GL_RGBA8};
    std::vector<WeightedLut> grades_;  ///< Those that `lut_` is the blend of.
    Texture lut_;
};

}  // namespace sconce
