#pragma once

#include <vector>

#include "viewport/frame.h"
#include "viewport/grade_aids.h"

namespace sconce {

/// Exposes linear light, encodes it for the display, adds bloom and grades it.
class DisplayPass {
public:
    /// `bloom` may be null.
    const Target& draw(const Frame& frame, const Texture& light, const Texture* bloom, const GradeAids& aids = {});
    /// What enters the grade, as samples on a grid of that size.
    const Target& draw_ungraded(const Frame& frame, const Texture& light, const Texture* bloom, const glm::ivec2& size);

private:
    const Program& use(const Frame& frame, const Texture& light, const Texture* bloom, const Defines& defines);

    Target target_{GL_RGBA8};
    Target ungraded_{GL_RGBA8};
    std::vector<WeightedLut> grades_;  ///< Those that `lut_` is the blend of.
    Texture lut_;
    std::shared_ptr<const DisplayLut> display_;  ///< What `display_lut_` holds.
    Texture display_lut_;
};

}  // namespace sconce
