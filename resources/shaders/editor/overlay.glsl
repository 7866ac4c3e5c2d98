// Overlays test depth by hand, which lets them show faintly through walls and lie on surfaces without flicker.

#include "lib/view.glsl"

layout(binding = 0) uniform sampler2D depth_buffer;

bool is_behind(float scene_depth) {
    return gl_FragCoord.z * 1.001 < scene_depth;
}

// For a line, whose width reaches into the surfaces beside it.
bool is_hidden_all_round(float pixels) {
    ivec2 last = textureSize(depth_buffer, 0) - 1;
    vec2 scale = (last + 1) / view.size;
    float farthest = 1;
    for (int i = 0; i < 4; ++i) {
        ivec2 pixel = ivec2(gl_FragCoord.xy * scale + (vec2(i & 1, i >> 1) * 2 - 1) * pixels);
        farthest = min(farthest, texelFetch(depth_buffer, clamp(pixel, ivec2(0), last), 0).r);
    }
    return is_behind(farthest);
}

// For a point on a surface.
bool is_hidden() {
    if (textureSize(depth_buffer, 0) != view.size) return is_hidden_all_round(1);
    return is_behind(texelFetch(depth_buffer, ivec2(gl_FragCoord.xy), 0).r);
}
