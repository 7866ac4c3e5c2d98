#pragma once

#include <span>
#include <vector>

#include "viewport/scene/visible_lights.h"

namespace sconce {

/// Hands the dynamic lights and their cookies to the shaders, and finds which of them reach each cluster of a view.
class LightPass {
public:
    /// Returns what the shaders are to be compiled with; nothing if there are no lights.
    Defines upload(const Frame& frame, std::span<const VisibleLight> lights);
    void cluster(const Frame& frame, std::span<const VisibleLight> lights);

private:
    void update_cookies(const Frame& frame);

    Texture table_;
    Buffer clusters_;
    std::vector<ImagePtr> cookie_images_;  ///< By layer.
    Texture cookies_;
};

}  // namespace sconce
