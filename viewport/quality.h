#pragma once

#include <set>

#include "entities/scene/frame_state.h"

namespace sconce {

/// What a preset may spend.
struct Quality {
    std::set<Effect> lacking;
    bool bump_maps = true;
    bool highlights = true;
    float anisotropy = 1;
    ShadowFilter shadow_filter = ShadowFilter::one_tap;
    int atlas_size = 2048;
    int shadow_updates = 6;  ///< Maps in one frame.
    int cascade_size = 0;    ///< 0 for none.
    int occlusion_samples = 8;
    int occlusion_reduction = 2;  ///< Pixels to a texel, each way.
    int mirror_reduction = 4;

    static Quality of(Preset preset);
    /// Whether this, the switches and the view all allow it.
    bool shows(Effect effect, const FrameState& state) const;
};

}  // namespace sconce
