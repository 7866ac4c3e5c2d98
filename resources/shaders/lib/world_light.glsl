// The baked light on a face.
#include "lib/bump.glsl"
#include "lib/sun.glsl"
#include "lib/surfel.glsl"

layout(binding = 14) uniform sampler2D flat_lightmap;
layout(binding = 15) uniform sampler2DArray lightmap_planes;

struct WorldLight {
    vec3 whole;
    vec3 indirect;  // The part of that.
    float sunlit;   // The share of the sun that arrives.
};

vec3 lightmap_plane(vec2 uv, int plane) {
    return textureLod(lightmap_planes, vec3(uv, plane), 0.0).rgb;
}

// `weights` are those of the three directional lightmaps. What a caller does not use is never fetched.
WorldLight world_light(vec2 uv, vec3 weights, mat3 frame, vec3 position) {
    vec4 plain = textureLod(flat_lightmap, uv, 0.0);
    WorldLight light = WorldLight(plain.rgb, lightmap_plane(uv, 0), plain.a);
#ifdef BUMPED
    light.whole = mat3(lightmap_plane(uv, 1), lightmap_plane(uv, 2), lightmap_plane(uv, 3)) * weights;
    light.indirect = min(light.indirect * dot(weights, vec3(1)), light.whole);
#endif
#ifdef MOVING_CASCADES
    // A prop takes away the sunlight that was baked here, and so leaves a baked shadow as it is.
    vec3 to_sun = sun.axes[2].xyz * frame;
    float cosine = max(to_sun.z, 0.0);
#ifdef BUMPED
    vec3 along = max(to_sun * bump_basis, 0.0);
    cosine *= 3 * dot(weights, along) / max(dot(along, vec3(1)), 1e-4);
#endif
    float lost = light.sunlit * (1 - sun_shadow(1, position, frame[2], 1));
    light.whole = max(light.whole - sun.color * cosine * lost, light.indirect);
    light.sunlit -= lost;
#endif
    return light;
}
