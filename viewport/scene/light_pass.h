#pragma once

#include <span>
#include <vector>

#include "viewport/gl/shader_inputs.h"
#include "viewport/scene/visible_lights.h"

namespace sconce {

/// Hands the dynamic lights and their cookies to the shaders.
class LightPass {
public:
    ShaderInputs upload(const Frame& frame, std::span<const VisibleLight> lights);

private:
    void update_cookies(const Frame& frame);

    Texture table_;
    std::vector<ImagePtr> cookie_images_;  ///< By layer.
    Texture cookies_;
};

}  // namespace sconce
