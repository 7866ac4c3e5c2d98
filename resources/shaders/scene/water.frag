// Water: two drifting copies of a normal map, a body that hides what is deep in it, and a mirror image by Fresnel.
#include "lib/blending.glsl"
#include "lib/dynamic_lights.glsl"
#include "lib/material.glsl"
#include "lib/probes.glsl"
#include "lib/sky.glsl"
#include "lib/world_light.glsl"

layout(binding = 23) uniform sampler2D mirror_picture;
layout(binding = 27) uniform sampler2D depth_buffer;
uniform vec4 mirror_plane;
uniform bool baked;

uniform vec3 water_color;
uniform float water_depth;
uniform vec3 water_reflection;
uniform float distortion;
uniform vec4 scrolled;

#define STAGE in
#include "lib/vertex.glsl"

out vec4 out_light;

vec3 mirrored_light(vec3 direction, vec3 tilt) {
    vec3 light = sky_light(direction);
#ifdef PROBES
    light = probe_light(surface.probe, surface.position, direction, 0.0, light);
#endif
#ifdef MIRROR
    vec2 shift = (view.to_clip * vec4(tilt, 0)).xy * distortion * 0.1;
    if (abs(dot(mirror_plane, vec4(surface.position, 1))) < 0.5)
        light = textureLod(mirror_picture, gl_FragCoord.xy / view.size + shift, 0.0).rgb;
#endif
    return light;
}

void main() {
    vec3 up = normalize(surface.normal), tangent = surface.tangent.xyz;
    mat3 frame = mat3(tangent, cross(up, tangent) * surface.tangent.w, up);
    vec3 normal = up;
#ifdef RIPPLES
    vec2 uv = transformed(surface.uv);
    normal = normalize(frame * (texture(bump_map, uv + scrolled.xy).xyz + texture(bump_map, uv * 0.61 + scrolled.zw).xyz - 1));
#endif
    vec3 offset = surface.position - view.eye, to_eye = -normalize(offset);
    float fresnel = mix(pow(clamp(1 - dot(normal, to_eye), 0.0, 1.0), 5.0), 1.0, 0.02);
    float bottom = max(texelFetch(depth_buffer, ivec2(gl_FragCoord.xy), 0).r, 1e-9);
    float murk = clamp(length(offset) * (gl_FragCoord.z / bottom - 1) / water_depth, 0.0, 1.0);

    WorldLight light = WorldLight(vec3(1), vec3(0), 0);
    if (baked && surface.lightmap_uv.x >= 0) light = world_light(surface.lightmap_uv, vec3(0), frame, surface.position);
    Surfel s = Surfel(surface.position, up, normal, 1, water_color * murk * (1 - fresnel), vec3(0.02), -0.12, 0, 1, 0, 0);
    vec3 shine = mirrored_light(reflect(-to_eye, normal), normal - up) * water_reflection * fresnel +
                 sun.color * light.sunlit * specular_term(s, to_eye, sun.axes[2].xyz);
#ifdef LIGHTS
    shine += dynamic_light(s, to_eye, 1 / gl_FragCoord.z);
#endif
    float opacity = mix(murk, 1.0, fresnel);
    out_light = blended_output((s.albedo * light.whole + shine) / opacity, vec3(0), opacity, offset);
}
