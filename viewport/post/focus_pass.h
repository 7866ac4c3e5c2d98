#pragma once

#include "viewport/frame.h"
#include "viewport/gbuffer.h"

namespace sconce {

/// Depth of field, as in StarCraft II: the sharp picture and three blurs of it, mixed by a circle of confusion.
class FocusPass {
public:
    void draw(const Frame& frame, GBuffer& buffer);

private:
    /// Blurs `from` both ways, in strides of that share of the picture's width.
    void blur(const Frame& frame, const Texture& from, Target& between, Target& to, int reduction, float stride) const;

    Texture small_;
    Texture near_;
    Framebuffer reduced_;
    Target medium_{GL_RGBA16F};
    Target medium_between_{GL_RGBA16F};
    Target large_{GL_RGBA16F};
    Target large_between_{GL_RGBA16F};
    Target foreground_{GL_R16F};
    Target foreground_between_{GL_R16F};
};

}  // namespace sconce
