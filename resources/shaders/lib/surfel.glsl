// A point of a surface with all that decides how it answers a light. Forward and deferred shading share it.

layout(binding = 17) uniform sampler2D warp_table;  // Two rows to a material: diffuse and specular.

const int half_lambert_flag = 1, diffuse_warp_flag = 2, specular_warp_flag = 4, prop_flag = 8;

struct Surfel {
    vec3 position;
    vec3 face_normal;  // Before bumping.
    vec3 normal;
    float openness;    // The length of an ssbump's bent normal, against that of a flat texel. Else 1.
    vec3 albedo;
    vec3 specular;     // Phong: mask × boost × Fresnel. Physical: the reflectance head on.
    float gloss;       // Phong's exponent or, if negative, minus the roughness.
    float rim;         // Boost × Fresnel.
    float rim_exponent;
    int warp_row;
    int flags;
};

vec3 warped(Surfel s, int row, float value) {
    vec2 size = textureSize(warp_table, 0);
    return textureLod(warp_table, vec2(value, (2 * s.warp_row + row + 0.5) / size.y), 0.0).rgb;
}

vec3 diffuse_term(Surfel s, vec3 to_light) {
    float cosine = dot(s.normal, to_light);
    float wrapped = cosine / 2 + 0.5;
    // A bump must not catch light from behind its face.
    float lambert = max(cosine * s.openness, 0.0) * clamp(dot(s.face_normal, to_light) * 16, 0.0, 1.0);
    bool half_lambert = (s.flags & half_lambert_flag) != 0;
#ifdef WARPS
    if ((s.flags & diffuse_warp_flag) != 0) return 2 * warped(s, 0, half_lambert ? wrapped : lambert);
#endif
    return vec3(half_lambert ? wrapped * wrapped : min(lambert, 1.0));
}

// GGX with Smith's masking. Lights here carry no 1/π, so π times the reflectance function.
vec3 physical_highlight(Surfel s, vec3 to_eye, vec3 to_light) {
    vec3 halfway = normalize(to_eye + to_light);
    float a2 = pow(max(-s.gloss, 0.04), 4.0);
    float nl = max(dot(s.normal, to_light), 0.0), nv = max(dot(s.normal, to_eye), 1e-3), nh = dot(s.normal, halfway);
    float spread = nh * nh * (a2 - 1) + 1;
    float masking = (nl + sqrt(a2 + (1 - a2) * nl * nl)) * (nv + sqrt(a2 + (1 - a2) * nv * nv));
    return a2 / (spread * spread * masking) * mix(s.specular, vec3(1), pow(clamp(1 - dot(halfway, to_eye), 0.0, 1.0), 5.0));
}

// Highlights and the rim.
vec3 specular_term(Surfel s, vec3 to_eye, vec3 to_light) {
    float alike = clamp(dot(reflect(-to_eye, s.normal), to_light), 1e-6, 1.0);
    vec3 sum = vec3(0);
#ifdef PHONG
    float highlight = pow(alike, abs(s.gloss));
    if (s.gloss > 0) sum = highlight * s.specular;
#ifdef WARPS
    if ((s.flags & specular_warp_flag) != 0) sum *= warped(s, 1, highlight);
#endif
#endif
#ifdef PHYSICAL
    if (s.gloss < 0) sum = physical_highlight(s, to_eye, to_light);
#endif
#ifdef RIM
    sum += s.rim * pow(alike, s.rim_exponent);
#endif
    return sum * max(dot(s.normal, to_light), 0.0) * clamp(dot(s.face_normal, to_light) * 16, 0.0, 1.0);
}

// What a light of 1 adds to the picture.
vec3 reflected(Surfel s, vec3 to_eye, vec3 to_light, float specular) {
    return s.albedo * diffuse_term(s, to_light) + specular * specular_term(s, to_eye, to_light);
}

// Source's falloff. `terms` are the constant, linear and quadratic parts and the distance from which it holds.
float falloff_at(vec4 terms, float distance) {
    float d = min(max(distance, 1.0), terms.w);
    return 1 / (terms.x + (terms.y + terms.z * d) * d);
}

// `cone` holds the cosines of the inner and outer angles and the exponent. A point light has an exponent of 0.
float cone_at(vec3 cone, float cosine) {
    float share = clamp((cosine - cone.y) / max(cone.x - cone.y, 1e-5), 0.0, 1.0);
    return cone.z == 0 ? 1 : share > 0 ? max(cosine, 0.0) * pow(share, cone.z) : 0;
}
