// The baked sun, and its cascades of shadow maps: one row for what stays in place and one for props that move.
#include "lib/shadow_filter.glsl"

const int cascade_count = 4;
const float sun_depth_range = 65536;

layout(std140, binding = 2) uniform Sun {
    mat4 axes;                     // Right, up and towards the sun.
    vec4 cascades[cascade_count];  // The middle, along those axes, and half the width.
    vec3 color;
    float spread;
    vec2 rows_drawn;               // 1 for a row that this view may read.
} sun;
layout(binding = 19) uniform sampler2D sun_maps;

// The share of the sun that the casters of one row let through; `beyond` outside all cascades.
float sun_shadow(int row, vec3 position, vec3 normal, float beyond) {
    vec3 local = position * mat3(sun.axes), facing = normal * mat3(sun.axes);
    int index = cascade_count;
    for (int i = cascade_count - 1; i >= 0; --i) {
        if (all(lessThan(abs(local.xy - sun.cascades[i].xy), vec2(sun.cascades[i].w * 0.97)))) index = i;
    }
    vec4 cascade = sun.cascades[min(index, cascade_count - 1)];
    float size = textureSize(sun_maps, 0).x / cascade_count, texel = 2 * cascade.w / size;
    local += facing * texel * 1.5 - cascade.xyz;

    vec2 corner = vec2(index, row) * size;
    ShadowPoint p = ShadowPoint(corner + size / 2 + local.xy / texel, vec4(corner + 1, corner + size - 1),
                                0.5 + (local.z + 0.05 + texel / 2) / sun_depth_range,
                                -facing.xy / max(facing.z, 0.1) * texel / sun_depth_range);
    float radius = 1;
#ifdef PCSS
    radius = clamp((blocker_depth(sun_maps, p, 12) - p.depth) * sun_depth_range * sun.spread / texel / 2, 0.5, 6.0);
#endif
    return index < cascade_count && sun.rows_drawn[row] > 0 ? filtered_shadow(sun_maps, p, radius) : beyond;
}
