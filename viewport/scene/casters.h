#pragma once

#include <functional>

#include "viewport/frame.h"

namespace sconce {

/// What one shadow map looks at.
struct CasterView {
    glm::vec3 origin;
    glm::mat4 to_clip;  ///< From the offset to `origin`.
    std::function<bool(const Bounds&)> may_hold;
};

struct Casters {
    bool brushes = false;
    bool static_props = false;
    bool moving_props = false;
};

/// Draws the depth of opaque casters, both sides, into what is bound.
void draw_casters(const Frame& frame, const CasterView& view, const Casters& casters);
/// Multiplies what is bound by the colours of translucent casters, and leaves the nearest one's depth in alpha. The
/// shadow atlas, which has `atlas_scale` texels to one, hides some.
void draw_tints(const Frame& frame, const CasterView& view, const Casters& casters, float atlas_scale);

}  // namespace sconce
