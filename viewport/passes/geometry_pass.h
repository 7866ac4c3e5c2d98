#pragma once

#include "viewport/passes/frame.h"

namespace sconce {

/// The nearest surface at each pixel.
struct GBuffer {
    Texture albedo;  ///< sRGB. Alpha is 0 where the sky shows.
    Texture normal;  ///< In world space, from 0 to 1.
    Texture light;   ///< Baked light on the bumped surface.
    Texture depth;   ///< Reversed: the near distance over the distance along the view, and 0 for nothing.
};

/// Draws the level and its props into the G-buffer, with radiosity normal mapping.
class GeometryPass {
public:
    /// `backdrop` adds the faces that only an editor shows.
    const GBuffer& draw(Frame& frame, bool backdrop);

private:
    /// What a variant of the surface shader is compiled for.
    struct Variant {
        bool prop;
        bool masked;
        BumpKind bump;
        bool reflects;
        bool white;

        auto operator<=>(const Variant&) const = default;
    };

    void prepare_target(const glm::ivec2& size);
    const Program& use_material(Frame& frame, const Material& material, bool prop);

    GBuffer buffer_;
    Framebuffer framebuffer_;
    std::map<Variant, Program> programs_;
    std::map<std::pair<bool, Preset>, Sampler> samplers_;
};

}  // namespace sconce
