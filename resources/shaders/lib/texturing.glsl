// From a material's textures to one colour and one bump.
#include "lib/bump.glsl"
#include "lib/color.glsl"
#include "lib/material.glsl"

struct Texel {
    vec4 albedo;
    // In tangent space, with the map's alpha. For an ssbump it is the sum of the basis vectors by their weights. The
    // basis is orthonormal, so the weights can be had back, however it has been turned or blended.
    vec4 bump;
};

struct Place {
    vec2 uv;
    vec3 position;
    mat3 frame;  // Tangent, bitangent and normal.
};

Texel blended(Texel under, Texel over, float share) {
    return Texel(mix(under.albedo, over.albedo, share), mix(under.bump, over.bump, share));
}

Texel texel_at(sampler2D albedo, sampler2D bump, vec2 uv) {
    Texel texel = Texel(texture(albedo, uv), vec4(0, 0, 1, 1));
#ifdef BUMPED
    texel.bump = texture(bump, uv);
#ifdef SSBUMP
    texel.bump.xyz = bump_basis * texel.bump.xyz * material.ssbump_scale;
#else
    texel.bump.xyz = texel.bump.xyz * 2 - 1;
#endif
#endif
    return texel;
}

// `axes` are the directions in tangent space along which the texture's u and v grow.
Texel with_bump_along(Texel texel, vec2 u_axis, vec2 v_axis) {
    texel.bump.xy = mat2(normalize(u_axis + 1e-6), normalize(v_axis + 1e-6)) * texel.bump.xy;
    return texel;
}

Texel layer_at(sampler2D albedo, sampler2D bump, Place place, float scale) {
#ifdef TRIPLANAR
    const mat2x3 projections[3] = {{{0, 1, 0}, {0, 0, -1}}, {{1, 0, 0}, {0, 0, -1}}, {{1, 0, 0}, {0, -1, 0}}};
    Texel sum = Texel(vec4(0), vec4(0));
    for (int axis = 0; axis < 3; ++axis) {
        mat2x3 axes = projections[axis];
        Texel texel = texel_at(albedo, bump, place.position * axes * material.triplanar_scale * scale);
        texel = with_bump_along(texel, (axes[0] * place.frame).xy, (axes[1] * place.frame).xy);
        float share = place.frame[2][axis] * place.frame[2][axis];
        sum = Texel(sum.albedo + texel.albedo * share, sum.bump + texel.bump * share);
    }
    return sum;
#elif defined(TRANSFORMED)
    return with_bump_along(texel_at(albedo, bump, place.uv * scale), material.u_transform.xy, material.v_transform.xy);
#else
    return texel_at(albedo, bump, place.uv * scale);
#endif
}

// The numbers are those of DetailTexture::Mode. The texture is not decoded by the sampler.
Texel with_detail(Texel texel, vec4 detail) {
    float factor = material.detail_factor;
    vec3 color = srgb_to_linear(detail.rgb);
    switch (material.detail_mode) {
        case 0: texel.albedo.rgb *= mix(vec3(1), 2 * detail.rgb, factor); break;
        case 1: texel.albedo.rgb += color * factor; break;
        case 2: texel.albedo.rgb = mix(texel.albedo.rgb, color, factor * detail.a); break;
        case 3: texel.albedo = mix(texel.albedo, vec4(color, detail.a), factor); break;
        case 8: texel.albedo *= mix(vec4(1), vec4(color, detail.a), factor); break;
        default:
#ifdef SSBUMP
            texel.bump.xyz = bump_basis * (texel.bump.xyz * bump_basis * mix(vec3(1), 2 * detail.rgb, factor));
#else
            texel.albedo.rgb *= mix(1.0, dot(detail.rgb, vec3(2.0 / 3)), factor);
#endif
    }
    return texel;
}

Texel material_at(Place place, vec3 blend) {
    Texel texel = layer_at(albedo_map, bump_map, place, 1);
#ifdef MODULATED
    vec2 edge = texture(modulate_map, place.uv).rg;
    float low = max(edge.g - edge.r, 0.0);
    blend.x = smoothstep(low, max(min(edge.g + edge.r, 1.0), low + 1e-4), blend.x);
#endif
#ifdef LAYER2
    texel = blended(texel, layer_at(albedo_map2, bump_map2, place, material.layer_scales.x), blend.x);
#endif
#ifdef LAYER3
    texel = blended(texel, layer_at(albedo_map3, bump_map3, place, material.layer_scales.y), blend.y);
#endif
#ifdef LAYER4
    texel = blended(texel, layer_at(albedo_map4, bump_map4, place, material.layer_scales.z), blend.z);
#endif
#ifdef DETAILED
    texel = with_detail(texel, texture(detail_map, place.uv * material.detail_scale));
#endif
    return texel;
}
