// Fills the G-buffer. PROP, MASKED, NORMAL_MAP, SSBUMP, REFLECTS and WHITE are each 0 or 1.

#include "view.glsl"
#include "bump.glsl"
#include "ambient_cube.glsl"
#include "color.glsl"
#include "light_views.glsl"
#if REFLECTS
#include "probes.glsl"
#endif

layout(binding = 0) uniform sampler2D albedo_map;
layout(binding = 1) uniform sampler2D bump_map;
layout(binding = 2) uniform sampler2D flat_lightmap;
layout(binding = 3) uniform sampler2DArray lightmap_planes;

const int baked_light = 0, fixed_light = 1, full_light = 2, sky_opening = 3;
uniform int light_source;
uniform vec3 tint;
uniform int shown;
uniform float glow;
uniform vec3 reflection;
uniform float fresnel;
uniform bool liquid;
uniform float ssbump_scale;
uniform vec3 ambient_cube[6];

#define STAGE in
#include "surface.glsl"

layout(location = 0) out vec4 out_albedo;
layout(location = 1) out vec4 out_normal;
layout(location = 2) out vec4 out_light;

// Tells faces apart where there is no baked light.
vec3 modelling_light(vec3 normal) {
    return vec3(0.66 + dot(normal, vec3(0.09, 0.17, 0.3)));
}

void main() {
    vec2 uv = surface.uv;
    if (liquid) uv += sin(uv.yx * 3.14159265 + view.time) / 8;

    vec4 albedo = texture(albedo_map, uv);
#if MASKED
    if (albedo.a < 0.5) discard;
#endif

    vec3 normal = normalize(gl_FrontFacing ? surface.normal : -surface.normal);
#if NORMAL_MAP
    vec3 bumped = normalize(texture(bump_map, uv).xyz * 2 - 1);
    vec3 weights = basis_weights(bumped);
#elif SSBUMP
    vec3 weights = texture(bump_map, uv).xyz * ssbump_scale;
    vec3 bumped = normalize(bump_basis * (weights + 1e-4));
#endif
#if NORMAL_MAP || SSBUMP
    vec3 tangent = surface.tangent.xyz;
    normal = normalize(mat3(tangent, cross(normal, tangent) * surface.tangent.w, normal) * bumped);
#endif

    vec3 light;
#if PROP
    light = cube_light(ambient_cube, normal);
    bool baked = light_source == baked_light;
#else
    bool baked = light_source == baked_light && surface.lightmap_uv.x >= 0;
#if NORMAL_MAP || SSBUMP
    light = weights.x * textureLod(lightmap_planes, vec3(surface.lightmap_uv, 1), 0).rgb +
            weights.y * textureLod(lightmap_planes, vec3(surface.lightmap_uv, 2), 0).rgb +
            weights.z * textureLod(lightmap_planes, vec3(surface.lightmap_uv, 3), 0).rgb;
#else
    light = textureLod(flat_lightmap, surface.lightmap_uv, 0).rgb;
#endif
#endif
    if (!baked) light = light_source == full_light ? vec3(1) : modelling_light(normal);

#if WHITE
    vec3 color = vec3(light_source == full_light ? 0 : 1);  // An unlit surface has no baked light to show.
    if (PROP == 0 && baked) light = light_for_view(shown, light, lightmap_planes, surface.lightmap_uv);
    if (PROP == 1 && shown == false_color_view) light = false_color(luminance(light));
#else
    vec3 color = albedo.rgb * tint;
    light += glow;
#endif
#if REFLECTS
    // A reflection is not dimmed by the albedo, so the two go into the light buffer together.
    vec3 sight = normalize(surface.position - view.eye);
    vec3 mirrored = probe_light(max(surface.probe, 0), surface.position, reflect(sight, normal));
    float share = surface.probe < 0 ? 0 : mix(pow(1 - abs(dot(sight, normal)), 5), 1, fresnel);
    light = color * light + mirrored * reflection * share;
    color = vec3(1);
#endif

    out_albedo = vec4(color, light_source == sky_opening ? 0 : 1);
    out_normal = vec4(normal * 0.5 + 0.5, 0);
    out_light = vec4(light, 0);
}
