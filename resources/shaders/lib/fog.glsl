// Distance fog and fog volumes. atmosphere.h says what the fields mean.
#include "lib/view.glsl"

struct FogVolume {
    vec3 middle;        float ellipsoid;
    vec3 half_size;     float coloring;
    vec3 top_color;     float start;
    vec3 bottom_color;  float end;
    vec2 color_heights; vec2 thinning;
    vec2 densities;     float noise_contrast;  float noise_multiplier;  // The densities at the bottom and the top.
    vec4 noise[4];      // The scale and the shift of each layer.
};

layout(std140, binding = 3) uniform Fog {
    vec3 color;           float start;
    vec3 opposite_color;  float end;
    vec3 direction;       float max_density;
    float volume_count;
    FogVolume volumes[64];  // The furthest first.
} fog;
layout(binding = 24) uniform sampler3D fog_noise;

float ramp(float value, float low, float high) {
    return clamp((value - low) / max(high - low, 1e-3), 0.0, 1.0);
}

// The mean of `ramp` between two values.
float mean_ramp(vec2 values, float low, float high) {
    vec2 inside = vec2(ramp(values.x, low, high), ramp(values.y, low, high));
    vec2 integral = inside * inside * (high - low) / 2 + max(values - high, 0.0);
    return abs(values.y - values.x) < 0.5 ? inside.x : (integral.y - integral.x) / (values.y - values.x);
}

// Where a ray enters and leaves a volume. It misses if the second is the smaller.
vec2 span_in(FogVolume volume, vec3 direction) {
    vec3 from = (view.eye - volume.middle) / volume.half_size, along = direction / volume.half_size;
    vec3 steps = 1 / max(abs(along), 1e-12), to_middle = -from * steps * (step(0.0, along) * 2 - 1);
    vec3 enters = to_middle - steps, leaves = to_middle + steps;
    vec2 box = vec2(max(enters.x, max(enters.y, enters.z)), min(leaves.x, min(leaves.y, leaves.z)));
    float nearest = -dot(from, along) / dot(along, along);
    vec3 passing = from + along * nearest;
    float half_chord = sqrt(max(1 - dot(passing, passing), 0.0) / dot(along, along));
    return volume.ellipsoid > 0 ? nearest + vec2(-half_chord, half_chord) : box;
}

// The colour and the opacity of a volume in front of what is `distance` away.
vec4 volume_fog(FogVolume volume, vec3 direction, float distance) {
    vec2 span = clamp(span_in(volume, direction), 0.0, distance);
    vec2 heights = view.eye.z + direction.z * span - (volume.middle.z - volume.half_size.z);
    float height = (heights.x + heights.y) / 2;
    float depth = max(span.y - span.x, 0.0) * (1 - mean_ramp(heights, volume.thinning.x, volume.thinning.y));
#ifdef FOG_NOISE
    float noise = 0;
    for (int i = 0; i < 3; ++i) {
        vec3 point = view.eye + direction * mix(span.x, span.y, (i + 0.5) / 3);
        noise += textureLod(fog_noise, point * volume.noise[i % 2 * 2].xyz + volume.noise[i % 2 * 2 + 1].xyz, 0.0).r / 3;
    }
    depth *= max(1 + (noise - 0.5) * 4 * volume.noise_contrast, 0.0);
#endif
    float density = mix(volume.densities.x, volume.densities.y, ramp(height, 0, 2 * volume.half_size.z));
    float upness = volume.coloring == 1 ? ramp(height, volume.color_heights.x, volume.color_heights.y)
                 : volume.coloring == 2 ? direction.z / 2 + 0.5 : 1;
    return vec4(mix(volume.bottom_color, volume.top_color, upness),
                clamp(density * ramp(depth * volume.noise_multiplier, volume.start, volume.end), 0.0, 1.0));
}

// The light that all fog adds, before exposure, and the share of the surface's that it lets through. `offset` leads from
// the eye to the surface. The sky is beyond distance fog.
vec4 fog_before(vec3 offset, bool is_sky) {
    float distance = length(offset);
    vec3 direction = offset / distance;
    vec4 result = vec4(0, 0, 0, 1);
#ifdef FOG_VOLUMES
#ifdef ONE_FOG_VOLUME
    const int count = 1;  // The usual case. A constant index makes its fields far cheaper to read.
#else
    int count = int(fog.volume_count);
#endif
    for (int i = 0; i < count; ++i) {
        vec4 own = volume_fog(fog.volumes[i], direction, distance);
        result = mix(result, vec4(own.rgb, 0), own.a);
    }
#endif
#ifdef FOG
    float share = is_sky ? 0 : min(ramp(dot(offset, view.directions[2].xyz), fog.start, fog.end), fog.max_density);
    result = mix(result, vec4(mix(fog.opposite_color, fog.color, dot(direction, fog.direction) / 2 + 0.5), 0), share * share);
#endif
    return vec4(result.rgb / max(view.exposure, 1e-6), result.a);
}
