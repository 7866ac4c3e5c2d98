#pragma once

#include <array>

#include "viewport/frame.h"
#include "viewport/gl/shader_inputs.h"

namespace sconce {

/// Keeps cascades of the sun's shadow round the camera. Those of what stays in place shade props; those of props that
/// move also shade the baked world. They lie on a coarse grid and ignore where the camera looks, so most frames redraw
/// none.
class SunPass {
public:
    /// For lib/sun.glsl.
    struct Result {
        ShaderInputs with_cascades;
        ShaderInputs without_cascades;  ///< For what must not depend on where the camera is.
    };

    Result update(const Frame& frame, const GpuScene::Disturbances& disturbances);

private:
    static constexpr int cascade_count = 4;

    struct Cascade {
        glm::mat3 axes{0};
        glm::vec4 place{0};  ///< Its middle along those axes, and half its width.

        bool may_hold(const Bounds& box) const;
        bool operator==(const Cascade&) const = default;
    };

    void draw(const Frame& frame, int row, int index, const Cascade& cascade);

    Buffer block_;
    Buffer block_without_cascades_;
    Texture maps_;
    Framebuffer framebuffer_;
    std::array<std::array<Cascade, cascade_count>, 2> drawn_;  ///< For what stays, and for what moves.
};

}  // namespace sconce
