// The views of what the renderer works with.
#include "lib/color.glsl"
#include "lib/dynamic_lights.glsl"
#include "lib/gbuffer.glsl"
#include "lib/gbuffer_inputs.glsl"
#include "lib/occlusion.glsl"

// As in ViewMode.
const int false_color_view = 10, albedo_view = 13, normal_view = 14, specular_view = 15, depth_view = 16;
uniform int shown;

out vec4 out_light;

// From blue at 1/64 through cyan, green and yellow at 1 to red at 4, in steps of one doubling.
vec3 false_color(float light) {
    float level = clamp(round(log2(max(light, 1e-9))), -8.0, 4.0);
    vec3 hue = clamp(vec3(level + 2, min(level + 6, 2 - level), -2 - level) / 2, 0.0, 1.0);
    return level < -6 ? hue * exp2(2 * (level + 6)) : level > 2 ? mix(hue, vec3(1), (level - 2) / 2) : hue;
}

vec3 channel_at(ivec2 pixel, float depth) {
#if defined(LIGHT_COUNT)
    int count = 0;
    ivec2 cluster = cluster_at(depth);
    for (int word = 0; word < mask_words; ++word) count += bitCount(masks[cluster.x + word] & masks[cluster.y + word]);
    return count == 0 ? vec3(0) : false_color(count / 64.0);
#elif defined(SSAO)
    return vec3(openness_at(gl_FragCoord.xy / view.size, depth));
#else
    vec4 specular = texelFetch(specular_buffer, pixel, 0);
    switch (shown) {
        case false_color_view: return false_color(luminance(texelFetch(light_buffer, pixel, 0).rgb));
        case albedo_view: return texelFetch(albedo_buffer, pixel, 0).rgb;
        case normal_view: return srgb_to_linear(unpack_direction(texelFetch(normal_buffer, pixel, 0).xy) / 2 + 0.5);
        case specular_view: return specular.rgb;
        case depth_view: return vec3(128 / (128 + depth));
    }
    return vec3(shown == depth_view + 1);  // Nothing occludes, or there are no lights.
#endif
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float nearness = nearness_at(pixel);
    out_light = vec4(nearness > 0 ? channel_at(pixel, 1 / nearness) : vec3(0), 0);
#ifdef ATLAS
    vec2 uv = (gl_FragCoord.xy - view.size / 2) / min(view.size.x, view.size.y) + 0.5;
    out_light.rgb = uv == clamp(uv, 0.0, 1.0) ? vec3(0.004 + min(textureLod(shadow_atlas, uv, 0.0).r * 24, 1.0)) : vec3(0);
#endif
}
