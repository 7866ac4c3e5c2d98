layout(binding = 16) uniform samplerCubeArray probe_cubes;

struct Probe {
    vec4 position;  // w is 1 for box correction.
    vec4 box_min;
    vec4 box_max;
};
layout(std430, binding = 0) readonly buffer Probes {
    Probe probes[];
};

// What a probe shows along a ray. With box correction the ray is followed to the box, and looked up from there.
vec3 probe_light(int index, vec3 origin, vec3 direction, float roughness) {
    Probe probe = probes[index];
    vec3 exits = max((probe.box_min.xyz - origin) / direction, (probe.box_max.xyz - origin) / direction);
    float distance = min(exits.x, min(exits.y, exits.z));
    if (probe.position.w > 0 && distance > 0) direction = origin + direction * distance - probe.position.xyz;
    if (roughness == 0) return texture(probe_cubes, vec4(direction, index)).rgb;
    // The mip whose texels are as wide as the lobe.
    float level = log2(textureSize(probe_cubes, 0).x * roughness * roughness);
    return textureLod(probe_cubes, vec4(direction, index), level).rgb;
}
