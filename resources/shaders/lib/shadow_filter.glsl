// Filters a shadow map, whose depth is greater towards the light. Each texel is compared with the receiver's own plane,
// so a flat surface needs no bias, however wide the filter.
#include "lib/noise.glsl"

struct ShadowPoint {
    vec2 place;   // In texels of the atlas.
    vec4 bounds;  // The low and high corners of what may be read.
    float depth;
    vec2 slope;   // Of the receiver's depth, for each texel.
};

// Well apart from each other: the turns of a golden-angle spiral.
const vec2 poisson_disk[16] = {
    {0.177, 0.000}, {-0.226, 0.207}, {0.035, -0.394}, {0.285, 0.371}, {-0.522, -0.092}, {0.495, -0.315},
    {-0.165, 0.616}, {-0.316, -0.608}, {0.685, 0.250}, {-0.712, 0.294}, {0.343, -0.734}, {0.254, 0.809},
    {-0.765, -0.443}, {0.897, -0.197}, {-0.548, 0.779}, {-0.126, -0.976}};

mat2 pixel_rotation() {
    float angle = 6.2831853 * random_at(uvec2(gl_FragCoord.xy), 0).x;
    return mat2(cos(angle), sin(angle), -sin(angle), cos(angle));
}

float receiver_depth(ShadowPoint p, vec2 place) {
    return p.depth + max(dot(p.slope, place - p.place), 0.0);
}

// Four comparisons, mixed bilinearly.
float shadow_tap(sampler2D map, ShadowPoint p, vec2 offset) {
    vec2 place = clamp(p.place + offset, p.bounds.xy, p.bounds.zw) - 0.5;
    vec2 low = floor(place) + 0.5, share = fract(place);
    vec4 own = vec4(receiver_depth(p, low + vec2(0, 1)), receiver_depth(p, low + 1), receiver_depth(p, low + vec2(1, 0)),
                    receiver_depth(p, low));
    vec4 lit = step(textureGather(map, (low + 0.5) / textureSize(map, 0)), own);
    return mix(mix(lit.w, lit.z, share.x), mix(lit.x, lit.y, share.x), share.y);
}

// The mean depth of what is in front of the point within `radius` texels; its own if nothing is.
float blocker_depth(sampler2D map, ShadowPoint p, float radius) {
    vec2 sum = vec2(p.depth, 1) * 1e-3;
    mat2 turn = pixel_rotation() * radius;
    for (int i = 0; i < 16; ++i) {
        vec2 place = floor(clamp(p.place + turn * poisson_disk[i], p.bounds.xy, p.bounds.zw)) + 0.5;
        float stored = texelFetch(map, ivec2(place), 0).r;
        if (stored > receiver_depth(p, place)) sum += vec2(stored, 1);
    }
    return sum.x / sum.y;
}

// The share of the light that arrives. `radius` is in texels.
float filtered_shadow(sampler2D map, ShadowPoint p, float radius) {
    float sum = 0;
#if defined(POISSON) || defined(PCSS)
    mat2 turn = pixel_rotation() * (radius * 2);
    for (int i = 0; i < 16; ++i) sum += shadow_tap(map, p, turn * poisson_disk[i]) / 16;
#elif defined(NINE_TAPS)
    for (int i = 0; i < 9; ++i) sum += shadow_tap(map, p, vec2(i % 3 - 1, i / 3 - 1) * radius) / 9;
#elif defined(FOUR_TAPS)
    for (int i = 0; i < 4; ++i) sum += shadow_tap(map, p, (vec2(i & 1, i >> 1) - 0.5) * radius) / 4;
#else
    sum = shadow_tap(map, p, vec2(0));
#endif
    return sum;
}
