// FXAA, grain, and the stretch from the scene's size to the picture's.
#include "lib/noise.glsl"
#include "lib/view.glsl"

layout(binding = 0) uniform sampler2D picture;
uniform float grain;

in vec2 screen;
out vec4 out_color;

float luma_at(vec2 uv) {
    return textureLod(picture, uv, 0.0).a;
}

// Where to sample so that an edge through this texel is smoothed.
vec2 across_edge(vec2 uv) {
    vec2 texel = 1.0 / textureSize(picture, 0);
    vec4 low = textureGather(picture, uv - texel / 2, 3), high = textureGather(picture, uv + texel / 2, 3);
    float own = low.y, west = low.x, south = low.z, north = high.x, east = high.z;
    float brightest = max(own, max(max(west, east), max(south, north)));
    float contrast = brightest - min(own, min(min(west, east), min(south, north)));
    bool on_edge = contrast > max(0.04, brightest / 8);

    bool level = 2 * abs(south + north - 2 * own) + abs(low.w - west) + abs(high.y - east) >=
                 2 * abs(west + east - 2 * own) + abs(low.w - south) + abs(high.y - north);
    vec2 sides = level ? vec2(south, north) : vec2(west, east);
    bool is_low = abs(sides.x - own) > abs(sides.y - own);
    float other = is_low ? sides.x : sides.y, middle = (own + other) / 2;
    vec2 along = texel * (level ? vec2(1, 0) : vec2(0, 1)), across = (texel - along) * (is_low ? -1 : 1);

    // Walk both ways along the edge, in growing strides, to where it steps into the next row.
    vec2 walked = vec2(0), change = vec2(0);
    bvec2 open = bvec2(on_edge);
    for (float stride = 1; any(open) && stride < 9; stride *= 1.4) {
        walked += vec2(open) * stride;
        change = vec2(luma_at(uv + across / 2 - along * walked.x), luma_at(uv + across / 2 + along * walked.y)) - middle;
        open = bvec2(open.x && abs(change.x) < abs(other - own) / 4, open.y && abs(change.y) < abs(other - own) / 4);
    }
    bool steps_here = ((walked.x < walked.y ? change.x : change.y) < 0) != (own < middle);
    float shift = steps_here ? 0.5 - min(walked.x, walked.y) / (walked.x + walked.y + 1e-6) : 0;
    float lone = smoothstep(0.0, 1.0, abs((west + east + south + north) / 4 - own) / (contrast + 1e-6));
    return on_edge ? across * max(shift, lone * lone / 2) : vec2(0);
}

void main() {
    vec2 uv = screen / 2 + 0.5;
#ifdef FXAA
    uv += across_edge(uv);
#endif
    vec3 color = textureLod(picture, uv, 0.0).rgb;
#ifdef GRAIN
    // A new pattern 24 times a second, in grains of one size at any resolution. It is strongest in the midtones.
    vec3 random = random_at(uvec2(gl_FragCoord.xy / max(view.size.x / 1280, 1.0)), uint(view.time * 24) + 2);
    color += grain * (random.x + random.y - 1) * sqrt(max(color * (1 - color), 0.0));
#endif
    out_color = vec4(color, 1);
}
