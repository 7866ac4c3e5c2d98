// The cubes of the probes, in one array to each size. probe_layout.h has more.
layout(binding = 28) uniform samplerCubeArray probe_cubes;
layout(binding = 29) uniform samplerCubeArray probe_cubes2;
layout(binding = 30) uniform samplerCubeArray probe_cubes3;
layout(binding = 31) uniform samplerCubeArray probe_cubes4;

struct Probe {
    vec3 position;  float box_corrected;
    vec3 box_min;   float array;
    vec3 box_max;   float cube;
};
layout(std430, binding = 0) readonly buffer Probes {
    float probe_count;
    Probe probes[];  // Never empty.
};

bool is_probe(int index) {
    return index >= 0 && index < probe_count;
}

vec3 blurred_cube(samplerCubeArray cubes, vec4 place, float roughness) {
    if (roughness == 0) return texture(cubes, place).rgb;
    // The mip whose texels are as wide as the lobe.
    return textureLod(cubes, place, log2(textureSize(cubes, 0).x * roughness * roughness)).rgb;
}

// All pixels of a triangle have one probe, so these branches leave the derivatives defined.
vec3 probe_cube(Probe probe, vec3 direction, float roughness) {
    vec4 place = vec4(direction, probe.cube);
#ifdef PROBES2
    if (probe.array == 1) return blurred_cube(probe_cubes2, place, roughness);
#endif
#ifdef PROBES3
    if (probe.array == 2) return blurred_cube(probe_cubes3, place, roughness);
#endif
#ifdef PROBES4
    if (probe.array == 3) return blurred_cube(probe_cubes4, place, roughness);
#endif
    return blurred_cube(probe_cubes, place, roughness);
}

// What a probe shows along a ray, or `otherwise` if there is none of that index. With box correction the ray is followed
// to the box, and looked up from there.
vec3 probe_light(int index, vec3 origin, vec3 direction, float roughness, vec3 otherwise) {
    Probe probe = probes[is_probe(index) ? index : 0];
    vec3 exits = max((probe.box_min - origin) / direction, (probe.box_max - origin) / direction);
    float distance = min(exits.x, min(exits.y, exits.z));
    if (probe.box_corrected > 0 && distance > 0) direction = origin + direction * distance - probe.position;
    vec3 captured = probe_cube(probe, direction, roughness);
    return is_probe(index) ? captured : otherwise;
}
