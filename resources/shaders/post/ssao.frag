// Ambient occlusion as in StarCraft II. A quarter of the samples look close by, the rest widely; the darker set wins.
#include "lib/gbuffer.glsl"
#include "lib/gbuffer_inputs.glsl"
#include "lib/noise.glsl"
#include "lib/occlusion_texel.glsl"

layout(binding = 6) uniform sampler2D reduced_depth;
uniform float depth_reduction;
uniform float reduction;
uniform int sample_count;
uniform vec3 offsets[32];  // From 0.5 to 1 long.
uniform vec2 radii;        // Tight and wide.
uniform vec3 curve;        // The depths of full and of no occlusion, in radii, and the power.
uniform float strength;
uniform float screen_cap;

out vec4 out_occlusion;  // With a sixteenth of the depth, and the normal.

float occlusion_from(vec3 here, vec3 normal, vec3 offset, float radius) {
    vec4 clip = view.to_clip * vec4(here + offset * (dot(offset, normal) < 0 ? -radius : radius), 1);
    vec2 texel = (clip.xy / clip.w / 2 + 0.5) * view.size / depth_reduction;
    vec2 inside = clamp(texel, vec2(0), textureSize(reduced_depth, 0) - 0.5);
    float depth = 1 / max(texelFetch(reduced_depth, ivec2(inside), 0).r, 1e-9);
    float ahead = (clip.w - depth) / radius;
    // The reduced depth is that of another pixel than the sample's. On a slope it must not shade its own plane.
    float height = dot(sight_at(pixel_for(inside, depth_reduction)) * depth - here, normal) / radius;
    if (texel != inside || clip.w <= 0 || ahead <= 0) return 0;
    return pow(clamp((curve.y - ahead) / max(curve.y - curve.x, 1e-3), 1e-9, 1.0), curve.z) * clamp(height * 10 - 0.3, 0.0, 1.0);
}

void main() {
    vec2 pixel = pixel_for(gl_FragCoord.xy, reduction);
    float nearness = nearness_at(ivec2(pixel));
    float depth = 1 / max(nearness, 1e-6);
    vec2 facing = texelFetch(normal_buffer, ivec2(pixel), 0).zw;
    vec3 here = sight_at(pixel) * depth, normal = unpack_direction(facing);
    // The pattern repeats every four texels, which the blur spans.
    vec3 mirror = normalize(random_at(uvec2(gl_FragCoord.xy) & 3u, 7) - 0.5);
    vec2 capped = min(radii, screen_cap * pixel_width() * view.size.x * depth);

    vec2 sums = vec2(0);
    for (int i = 0; i < sample_count; ++i) {
        vec2 set = i % 4 == 0 ? vec2(1, 0) : vec2(0, 1);
        sums += set * occlusion_from(here, normal, reflect(offsets[i], mirror), dot(set, capped));
    }
    sums /= vec2(0.25, 0.75) * sample_count;
    out_occlusion = vec4(nearness > 0 ? min(max(sums.x, sums.y) * strength, 1.0) : 0, depth / 16, facing);
}
