#pragma once

#include <optional>

#include "viewport/scene/view_pass.h"

namespace sconce {

/// Draws what water reflects, with a second camera at a lower size and quality.
class MirrorPass {
public:
    /// Nothing if no water is in view, or the frame draws no mirror.
    static std::optional<View> view_for(const Frame& frame, const BlendedPass& blended);

    MirrorImage draw(const Frame& frame, const View& view, BlendedPass& blended, const SceneLight& light);

private:
    ViewPass view_;
};

}  // namespace sconce
