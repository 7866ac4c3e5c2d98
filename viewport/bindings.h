#pragma once

// Where textures and buffers are bound. The shaders have the same numbers.

#include <glad/gl.h>

namespace sconce {

namespace unit {
/// From 0 up lie a material's textures or, in a pass over the screen, the G-buffer.
constexpr GLuint material_count = 14;
constexpr GLuint input = 6;  ///< The first of those that a pass over the screen has for itself.
constexpr GLuint flat_lightmap = 14;
constexpr GLuint lightmap_planes = 15;
constexpr GLuint light_table = 16;
constexpr GLuint warps = 17;
constexpr GLuint ambient_grid = 18;
constexpr GLuint sun_maps = 19;
constexpr GLuint shadow_atlas = 20;
constexpr GLuint tint_atlas = 21;
constexpr GLuint cookies = 22;
constexpr GLuint mirror = 23;
constexpr GLuint fog_noise = 24;
constexpr GLuint clouds = 25;
constexpr GLuint sky_box = 26;
constexpr GLuint depth_under_water = 27;
constexpr GLuint probes = 28;  ///< The first of `ProbeLayout::max_arrays`.
constexpr GLuint count = 32;
}  // namespace unit

namespace uniform_block {
enum : GLuint { view, material, sun, fog, count };
}

namespace storage_block {
enum : GLuint { probes, clusters, slots, histogram, count };
}

}  // namespace sconce
