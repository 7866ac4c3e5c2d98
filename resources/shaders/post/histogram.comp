// Counts a grid of samples, over the part of the picture that Source measures, into sixteen bins.
#include "lib/color.glsl"

layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0) uniform sampler2D light_buffer;
layout(std430, binding = 3) buffer Histogram { uint bins[16]; };
uniform float exposure;

void main() {
    vec2 place = (gl_GlobalInvocationID.xy + 0.5) / (gl_NumWorkGroups.xy * 8) - 0.5;
    vec3 light = texelFetch(light_buffer, ivec2((place * vec2(0.9, 0.85) + 0.5) * textureSize(light_buffer, 0)), 0).rgb;
    atomicAdd(bins[clamp(int(16 * pow(luminance(clamp(light * exposure, 1e-9, 1.0)), 2.0 / 3)), 0, 15)], 1u);
}
