#pragma once

#include <glad/gl.h>

#include <array>
namespace sconce {

constexpr std::array<GLenum, 12> used_capabilities{GL_BLEND,
                                                   GL_CULL_FACE,
                                                   GL_DEPTH_TEST,
                                                   GL_STENCIL_TEST,
                                                   GL_SCISSOR_TEST,
                                                   GL_FRAMEBUFFER_SRGB,
                                                   GL_POLYGON_OFFSET_FILL,
                                                   GL_RASTERIZER_DISCARD,
                                                   GL_PRIMITIVE_RESTART,
                                                   GL_DEPTH_CLAMP,
                                                   GL_CLIP_DISTANCE0,
                                                   GL_TEXTURE_CUBE_MAP_SEAMLESS};
/// The settings of pixel transfer whose default is 0.
constexpr std::array<GLenum, 7> used_pixel_offsets{GL_UNPACK_ROW_LENGTH,   GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS,
                                                   GL_UNPACK_IMAGE_HEIGHT, GL_PACK_ROW_LENGTH,  GL_PACK_SKIP_ROWS,
                                                   GL_PACK_SKIP_PIXELS};

/// Sets all that the renderer uses or depends on to OpenGL's defaults. A game may have left anything set.
void reset_gl_state();

}  // namespace sconce
