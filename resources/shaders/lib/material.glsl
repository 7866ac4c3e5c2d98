// As material_store.cpp fills it. `Material` says what the fields mean.
layout(std140, binding = 1) uniform Material {
    vec3 tint;            float opacity;
    vec3 u_transform;     float cutoff;
    vec3 v_transform;     float ssbump_scale;
    vec3 layer_scales;    float triplanar_scale;
    vec2 detail_scale;    float detail_factor;  int detail_mode;
    vec3 self_illum;      float glow;
    vec3 emissive;        int warp_row;
    vec3 reflection;      float fresnel;
    vec4 reflection_mask;  // Weights of a constant, the mask texture, the bump's alpha and the base's alpha.
    vec4 phong_mask;
    vec3 phong_boost;     float phong_exponent;
    vec3 fresnel_ranges;  int flags;
    float contrast;       float saturation;     float metalness;  float roughness;
    float rim_boost;      float rim_exponent;
} material;

layout(binding = 0) uniform sampler2D albedo_map;
layout(binding = 1) uniform sampler2D albedo_map2;
layout(binding = 2) uniform sampler2D albedo_map3;
layout(binding = 3) uniform sampler2D albedo_map4;
layout(binding = 4) uniform sampler2D bump_map;
layout(binding = 5) uniform sampler2D bump_map2;
layout(binding = 6) uniform sampler2D bump_map3;
layout(binding = 7) uniform sampler2D bump_map4;
layout(binding = 8) uniform sampler2D detail_map;
layout(binding = 9) uniform sampler2D mask_map;
layout(binding = 10) uniform sampler2D modulate_map;
layout(binding = 11) uniform sampler2D occlusion_map;
layout(binding = 12) uniform sampler2D gloss_map;
layout(binding = 13) uniform sampler2D emissive_map;

vec2 transformed(vec2 uv) {
    return vec3(uv, 1) * mat2x3(material.u_transform, material.v_transform);
}
