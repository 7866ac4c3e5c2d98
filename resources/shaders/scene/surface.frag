// Shades a surface with its baked light and its reflection. An opaque one leaves the rest in the G-buffer; a BLENDED one
// adds dynamic lights and fog itself.
#include "lib/blending.glsl"
#include "lib/dynamic_lights.glsl"
#include "lib/fixed_light.glsl"
#include "lib/gbuffer.glsl"
#include "lib/light_views.glsl"
#include "lib/model_light.glsl"
#include "lib/probes.glsl"
#include "lib/texturing.glsl"
#include "lib/world_light.glsl"

const int baked_light = 0, fixed_light = 1, full_light = 2;
uniform int light_source;
uniform int shown;
uniform vec3 prop_tint;
uniform bool ssao_instead;  // Of the occlusion map.

#define STAGE in
#include "lib/vertex.glsl"

layout(location = 0) out vec4 out_light;
layout(location = 1) out vec4 out_normals;
layout(location = 2) out vec4 out_albedo;
layout(location = 3) out vec4 out_specular;
layout(location = 4) out vec4 out_extras;

// What a surface gives back, by where the light came from.
struct Shade {
    vec3 ambient;   // Indirect light, before the albedo.
    vec3 direct;    // After it.
    vec3 shine;
};

Place place_here() {
    vec3 normal = normalize(gl_FrontFacing ? surface.normal : -surface.normal);
    vec3 tangent = normalize(surface.tangent.xyz - normal * dot(normal, surface.tangent.xyz) + 1e-6);
    vec2 uv = surface.uv;
#ifdef LIQUID
    uv += sin(uv.yx * 3.14159265 + view.time) / 8;
#endif
#ifdef TRANSFORMED
    uv = transformed(uv);
#endif
    // Mesa 25's software renderer filters anisotropically to NaN where the coordinates do not change, as on a model that
    // has none or takes its colours from a palette. A step of a millionth inside each quad of pixels cannot be seen.
    uv += vec2(ivec2(gl_FragCoord.xy) & 1) * 1e-6;
    return Place(uv, surface.position, mat3(tangent, cross(normal, tangent) * surface.tangent.w, normal));
}

Surfel surfel_of(Place place, Texel texel, vec4 masks, vec3 to_eye) {
    Surfel s = Surfel(place.position, place.frame[2], place.frame[2], 1, texel.albedo.rgb * material.tint, vec3(0), 0, 0,
                      material.rim_exponent, material.warp_row, material.flags);
#ifdef PROP
    s.albedo *= prop_tint;
    s.flags |= prop_flag;
#endif
#ifdef BUMPED
    s.normal = normalize(place.frame * (texel.bump.xyz + vec3(0, 0, 1e-4)));
#endif
#ifdef SSBUMP
    s.openness = length(texel.bump.xyz) * sqrt(3.0);
#endif
#ifdef WHITE
    s.albedo = vec3(1);
    s.flags &= prop_flag;
#endif
    if (light_source == full_light) s.openness = 0;

    vec2 gloss = vec2(1);
#ifdef GLOSS_MAP
    gloss = texture(gloss_map, place.uv).rg;
#endif
    float grazing = clamp(1 - dot(s.normal, to_eye), 0.0, 1.0);
    grazing *= grazing;
#ifdef PHONG
    vec3 ranges = material.fresnel_ranges;
    float fresnel = grazing < 0.5 ? mix(ranges.x, ranges.y, 2 * grazing) : mix(ranges.y, ranges.z, 2 * grazing - 1);
    s.specular = material.phong_boost * dot(material.phong_mask, masks) * fresnel;
    s.gloss = 1 + (material.phong_exponent - 1) * gloss.r;
#endif
#ifdef PHYSICAL
    s.specular = mix(vec3(0.04), s.albedo, material.metalness * gloss.r);
    s.albedo *= 1 - material.metalness * gloss.r;
    s.gloss = -max(material.roughness * gloss.g, 0.01);
#endif
#ifdef RIM
    s.rim = material.rim_boost * grazing * grazing;
#endif
    return s;
}

Shade baked_shade(Surfel s, Place place, Texel texel, vec3 to_eye) {
#ifdef PROP
    Shade shade = Shade(model_ambient(s, s.normal) * min(s.openness, 1.0), model_direct(s, to_eye), vec3(0));
#ifdef RIM
    shade.shine = s.rim * max(s.normal.z, 0.0) * model_ambient(s, -to_eye);
#endif
    return shade;
#else
#ifdef SSBUMP
    vec3 weights = texel.bump.xyz * bump_basis;
#else
    vec3 weights = basis_weights(texel.bump.xyz);
#endif
    WorldLight light = world_light(surface.lightmap_uv, weights, place.frame, s.position);
#ifdef WHITE
    light.whole = light_for_view(shown, light.whole, lightmap_planes, surface.lightmap_uv);
#endif
#if !defined(OCCLUSION_MAP) && !defined(SSAO) && !defined(PHYSICAL)
    light.indirect = vec3(0);  // Nothing tells the two apart, which saves a fetch.
#endif
    Shade shade = Shade(light.indirect, (light.whole - light.indirect) * s.albedo, vec3(0));
#if defined(PHONG) || defined(PHYSICAL) || defined(RIM)
    shade.shine = sun.color * light.sunlit * specular_term(s, to_eye, sun.axes[2].xyz);
#endif
    return shade;
#endif
}

vec3 reflection_of(Surfel s, vec3 surroundings, vec4 masks, vec3 to_eye) {
    float grazing = pow(clamp(1 - abs(dot(to_eye, s.normal)), 0.0, 1.0), 5.0);
    vec3 seen = vec3(0);
#ifdef PHYSICAL
    float roughness = -s.gloss;
    seen = surroundings;  // Stands in for a probe.
#else
    const float roughness = 0;
#endif
#ifdef PROBES
    seen = probe_light(surface.probe, s.position, reflect(-to_eye, s.normal), roughness, seen);
#endif
#ifdef PHYSICAL
    return seen * mix(s.specular, max(s.specular, 1 - roughness), grazing);
#else
    seen *= material.reflection * dot(material.reflection_mask, masks);
    seen = mix(seen, seen * seen, material.contrast);
    seen = mix(vec3(dot(seen, vec3(0.299, 0.587, 0.114))), seen, material.saturation);
    return max(seen, 0.0) * mix(grazing, 1.0, material.fresnel);
#endif
}

void main() {
    Place place = place_here();
    Texel texel = material_at(place, surface.blend);
    vec4 masks = vec4(1, 1, texel.bump.a, texel.albedo.a);
#ifdef MASK_MAP
    masks.y = texture(mask_map, place.uv).g;
#endif
    vec3 to_eye = normalize(view.eye - surface.position);
    Surfel s = surfel_of(place, texel, masks, to_eye);

    Shade shade = baked_shade(s, place, texel, to_eye);
    bool baked = light_source == baked_light;
#ifndef PROP
    baked = baked && surface.lightmap_uv.x >= 0;
#endif
    float fixed_level = light_source == full_light ? 1 : fixed_light_on(s.normal);
#ifdef WHITE
    if (light_source == full_light) fixed_level = 0;
#endif
    if (!baked) shade = Shade(vec3(0), s.albedo * fixed_level, vec3(0));
#ifdef OCCLUSION_MAP
    if (!ssao_instead) shade.ambient *= texture(occlusion_map, place.uv).r;
#endif
#if defined(PROBES) || defined(PHYSICAL)
    shade.shine += reflection_of(s, baked ? shade.ambient : vec3(fixed_level), masks, to_eye);
#endif

    vec3 ambient = shade.ambient * s.albedo;
    vec3 body = ambient + shade.direct;
#ifndef WHITE
    body += s.albedo * material.glow;
#endif
#ifdef SELF_ILLUM
    body = mix(body, material.self_illum * s.albedo, texel.albedo.a);
    ambient *= 1 - texel.albedo.a;
    s.albedo *= 1 - texel.albedo.a;
#endif
#ifdef EMISSIVE
    body += material.emissive * texture(emissive_map, place.uv).rgb;
#endif
#ifdef MASKED
    if (texel.albedo.a < material.cutoff) discard;
#endif

#ifdef BLENDED
#ifdef LIGHTS
    body += dynamic_light(s, to_eye, 1 / gl_FragCoord.z);
#endif
    out_light = blended_output(body, shade.shine, material.opacity * texel.albedo.a, s.position - view.eye);
#else
    out_light = vec4(min(body + shade.shine, 65000.0), 0);
#ifdef SSAO
    out_light.a = min(luminance(ambient) / max(luminance(out_light.rgb), 1e-6), 1.0);
#endif
#ifdef KEY_SURFACE
    out_light.a = material.opacity * texel.albedo.a;
    if (out_light.a < 0.05) discard;
#endif
#endif
    PackedSurfel stored = pack_surfel(s);
    out_normals = stored.normals;
    out_albedo = stored.albedo;
    out_specular = stored.specular;
    out_extras = stored.extras;
}
