#pragma once

#include <array>
#include <cstdint>

#include "viewport/gl/objects.h"

namespace sconce {

/// One view's light and what is known of the nearest surface at each pixel. lib/gbuffer.glsl packs these:
///
///     light     RGBA16F  Linear, before exposure. Alpha is the ambient share of it, or -1 for the sky.
///     normals   RGBA16   The bumped normal and the face's.
///     albedo    sRGB8    Alpha is the length of an ssbump's bent normal.
///     specular  RGBA16F  Colour, and exponent or roughness.
///     extras    RGBA8    Rim strength and exponent, light-warp row and flags.
///     depth     32F      One over the distance along the view, and 0 for nothing.
class GBuffer {
public:
    /// The number of textures that a pass writes. A frame with no dynamic light needs only the first.
    enum class Channels : std::uint8_t { light = 1, normals = 2, all = 5 };

    /// Starts a picture, with its depth cleared.
    void begin(const glm::ivec2& size);
    void draw_into(Channels channels = Channels::light) const {
        framebuffers_[current_].draw_into_first(static_cast<int>(channels));
    }
    /// For a pass that reads the depth, and may draw into this buffer without writing that.
    void bind_depth(GLuint unit) const;
    /// As lib/gbuffer_inputs.glsl has them.
    void bind_inputs() const;
    /// For a pass that rewrites all light: binds the inputs, and a second light texture that then takes over.
    void swap();

    const Texture& light() const { return lights_[current_]; }
    const Texture& depth() const { return depth_; }
    const Framebuffer& framebuffer() const { return framebuffers_[current_]; }

private:
    std::array<Texture, 2> lights_;
    std::array<Texture, 4> surfaces_;
    Texture depth_;
    std::array<Framebuffer, 2> framebuffers_;
    int current_ = 0;
};

}  // namespace sconce
