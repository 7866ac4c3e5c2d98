// How a surfel lies in the G-buffer. gbuffer.h lists the channels.
#include "lib/surfel.glsl"

// A unit vector as a point of the unit square, by way of an octahedron.
vec2 pack_direction(vec3 direction) {
    direction /= abs(direction.x) + abs(direction.y) + abs(direction.z);
    vec2 folded = (1 - abs(direction.yx)) * (step(0.0, direction.xy) * 2 - 1);
    return (direction.z >= 0 ? direction.xy : folded) / 2 + 0.5;
}

vec3 unpack_direction(vec2 point) {
    point = point * 2 - 1;
    float z = 1 - abs(point.x) - abs(point.y);
    return normalize(vec3(point - max(-z, 0.0) * (step(0.0, point) * 2 - 1), z));
}

struct PackedSurfel {
    vec4 normals;
    vec4 albedo;
    vec4 specular;
    vec4 extras;
};

PackedSurfel pack_surfel(Surfel s) {
    return PackedSurfel(vec4(pack_direction(s.normal), pack_direction(s.face_normal)),
                        vec4(s.albedo, s.openness * 128 / 255), vec4(s.specular, s.gloss),
                        vec4(sqrt(s.rim / 16), vec3(s.rim_exponent, s.warp_row, s.flags) / 255));
}

Surfel unpack_surfel(PackedSurfel p, vec3 position) {
    ivec3 whole = ivec3(round(p.extras.gba * 255));
    return Surfel(position, unpack_direction(p.normals.zw), unpack_direction(p.normals.xy), p.albedo.a * 255 / 128,
                  p.albedo.rgb, p.specular.rgb, p.specular.a, p.extras.r * p.extras.r * 16, whole.x, whole.y, whole.z);
}
