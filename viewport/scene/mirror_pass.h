#pragma once

#include <optional>
#include <span>

#include "viewport/scene/blended_pass.h"
#include "viewport/scene/fog_pass.h"
#include "viewport/scene/light_pass.h"

namespace sconce {

/// Draws what water reflects, with a second camera at a lower size and quality.
class MirrorPass {
public:
    /// Nothing if no water is in view, or the frame draws no mirror.
    static std::optional<View> view_for(const Frame& frame, const BlendedPass& blended);

    /// Leaves the picture bound, and sets `frame.mirror`.
    void draw(Frame& frame, const View& view, std::span<const VisibleLight> visible, LightPass& lights,
              BlendedPass& blended);

private:
    GBuffer buffer_;
    FogPass fog_;
};

}  // namespace sconce
