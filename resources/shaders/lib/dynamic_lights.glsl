// All dynamic lights on a surfel. Each tile of the screen and each slice of depth has one bit to a light; a cluster's
// lights are those that both have.
#include "lib/shadow_filter.glsl"
#include "lib/surfel.glsl"
#include "lib/view.glsl"

struct Light {
    vec3 position;  float range;
    vec3 color;     float specular;
    vec4 falloff;
    vec3 forward;   float cone_tangent;
    vec3 right;     int required_flags;
    vec3 cone;      float radius;
    vec3 ambient;   int cookie;  // A layer, or -1.
    vec4 cookie_frame;           // The corner and size of the part that shows.
    vec2 cookie_scroll;  int first_slot;  float filter_radius;
    vec4 shadow;                 // The near distance, and the depth, slope and normal biases.
};

layout(std430, binding = 1) readonly buffer Clusters {
    int mask_words;
    int tile_columns;
    uint masks[];  // Of the slices, then of the tiles.
};
layout(std430, binding = 2) readonly buffer Slots {
    vec4 slots[];  // The corner and size in texels, and the tangent of half the angle. A size of 0 casts nothing.
};
layout(binding = 20) uniform sampler2D shadow_atlas;
layout(binding = 21) uniform sampler2D tint_atlas;  // The colour of translucent casters, and the nearest one's depth.
layout(binding = 22) uniform sampler2DArray cookies;
// A row to a light. A software renderer reads a texture faster than a storage block.
layout(binding = 16) uniform sampler2D light_table;

const int tile_size = 16, slice_count = 64;

// As light_pass.cpp fills it.
Light light_at(int index) {
#define AT(column) texelFetch(light_table, ivec2(column, index), 0)
    return Light(AT(0).xyz, AT(0).w, AT(1).xyz, AT(1).w, AT(2), AT(3).xyz, AT(3).w, AT(4).xyz, int(AT(4).w),
                 AT(5).xyz, AT(5).w, AT(6).xyz, int(AT(6).w), AT(7), AT(8).xy, int(AT(8).z), AT(8).w, AT(9));
#undef AT
}

// Where the masks of the fragment's slice and tile start.
ivec2 cluster_at(float depth) {
    ivec2 tile = ivec2(gl_FragCoord.xy) / tile_size;
    int slice = clamp(int(log2(depth / 16) * 6), 0, slice_count - 1);
    return ivec2(slice, slice_count + tile.y * tile_columns + tile.x) * mask_words;
}

mat3 light_axes(Light light) {
    return mat3(light.right, cross(light.right, light.forward), light.forward);
}

// `footprint` is the pixel's width over the distance from the light.
vec3 cookie_color(Light light, vec3 direction, float footprint) {
    vec3 local = direction * light_axes(light);
    float tangent = light.cone_tangent;
    vec2 uv = tangent > 0 ? 0.5 + vec2(local.x, -local.y) / (2 * tangent * max(local.z, 1e-3))
                          : vec2(0.5 + atan(local.x, local.z + 1e-9) / 6.2831853, acos(clamp(local.y, -1.0, 1.0)) / 3.1415927);
    vec4 frame = light.cookie_frame;
    float texels = textureSize(cookies, 0).x * frame.z / (tangent > 0 ? 2 * tangent : 3.1415927);
    vec2 place = frame.xy + fract(uv + light.cookie_scroll) * frame.zw;
    vec3 color = textureLod(cookies, vec3(place, max(light.cookie, 0)), log2(footprint * texels)).rgb;
    return light.cookie < 0 ? vec3(1) : color;
}

// `offset` leads from the light to the surfel.
vec3 shadow_color(Light light, vec3 offset, vec3 normal) {
    int first = light.first_slot;
    if (first < 0) return vec3(1);
    int face = 0;
    mat3 axes = light_axes(light);
    if (light.cone_tangent == 0) {
        vec3 size = abs(offset);
        vec3 major = size.x >= max(size.y, size.z) ? vec3(1, 0, 0) : size.y >= size.z ? vec3(0, 1, 0) : vec3(0, 0, 1);
        float along = dot(offset, major);
        face = int(dot(major, vec3(0, 2, 4))) + int(along < 0);
        axes = mat3(major.zxy, major.yzx, along < 0 ? -major : major);
    }
    vec4 slot = slots[first + face], bias = light.shadow;
    if (slot.z == 0) return vec3(1);

    float texel = 2 * slot.w / slot.z;  // One unit deep.
    vec3 facing = normal * axes, local = offset * axes;
    local += facing * (local.z * texel * bias.w);
    float nearness = 1 / max(local.z, 1e-3);
    vec2 slope = bias.x * facing.xy * texel / min(dot(facing, local), -0.1 * length(local));
    ShadowPoint p = ShadowPoint(slot.xy + slot.z / 2 + local.xy * nearness / texel, vec4(slot.xy + 1, slot.xy + slot.z - 1),
                                bias.x * nearness * (1 + bias.y) + bias.z * (abs(slope.x) + abs(slope.y)), slope);
    float radius = light.filter_radius;
#ifdef PCSS
    // By similar triangles. A lamp with no size of its own counts as four units in radius.
    float lamp = light.radius > 0 ? light.radius : 4;
    radius = clamp((blocker_depth(shadow_atlas, p, 16) - p.depth) / bias.x * lamp / texel / 2, 0.5, 8.0);
#endif
    vec3 color = vec3(filtered_shadow(shadow_atlas, p, radius));
#ifdef TINTS
    vec4 tint = textureLod(tint_atlas, clamp(p.place, p.bounds.xy, p.bounds.zw) / textureSize(shadow_atlas, 0), 0.0);
    if (tint.a > p.depth * 1.005) color *= tint.rgb;
#endif
    return color;
}

vec3 one_light(Light light, Surfel s, vec3 to_eye, float depth) {
    vec3 offset = s.position - light.position;
    float distance = max(length(offset), 1e-3);
    vec3 direction = offset / distance;
    float reach = distance / light.range;
    float fade = max(1 - reach * reach * reach * reach, 0.0);
    float strength = fade * fade * falloff_at(light.falloff, distance);
#ifdef SPOTS
    strength *= cone_at(light.cone, dot(direction, light.forward));
#endif
#ifdef PROPS_ONLY
    if ((light.required_flags & ~s.flags) != 0) strength = 0;
#endif
    if (strength == 0) return vec3(0);

    vec3 color = light.color;
#ifdef COOKIES
    color *= cookie_color(light, direction, pixel_width() * depth / distance);
#endif
#ifdef SHADOWS
    color *= shadow_color(light, offset, s.face_normal);
#endif
    color *= reflected(s, to_eye, -direction, light.specular);
#ifdef AMBIENTS
    color += light.ambient * s.albedo;
#endif
    return color * strength;
}

// `depth` is the distance along the view.
vec3 dynamic_light(Surfel s, vec3 to_eye, float depth) {
    vec3 sum = vec3(0);
    ivec2 cluster = cluster_at(depth);
    // One loop, not two: a software renderer runs the body of a loop at least once.
    int word = -1;
    uint bits = 0;
    while (true) {
        while (bits == 0 && ++word < mask_words) bits = masks[cluster.x + word] & masks[cluster.y + word];
        if (bits == 0) return sum;
        sum += one_light(light_at(32 * word + findLSB(bits)), s, to_eye, depth);
        bits &= bits - 1;
    }
}
