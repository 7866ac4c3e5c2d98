// A blur along one axis that leaves out texels of another depth or normal.
#include "lib/gbuffer.glsl"

layout(binding = 6) uniform sampler2D occlusion_buffer;
uniform vec2 axis;

out vec4 out_occlusion;

void main() {
    // Taps four apart sum to the same weight, so the pattern of the samples cancels.
    const float weights[4] = {4, 3, 2, 1};
    vec4 own = texelFetch(occlusion_buffer, ivec2(gl_FragCoord.xy), 0);
    vec3 normal = unpack_direction(own.zw);
    vec2 sum = vec2(own.r, 1) * weights[0];
    for (int i = -3; i <= 3; ++i) {
        if (i == 0) continue;
        vec4 other = texelFetch(occlusion_buffer, clamp(ivec2(gl_FragCoord.xy + axis * i), ivec2(0), textureSize(occlusion_buffer, 0) - 1), 0);
        if (abs(other.g / own.g - 1) < 0.03 * abs(i) && dot(unpack_direction(other.zw), normal) > 0.8)
            sum += vec2(other.r, 1) * weights[abs(i)];
    }
    out_occlusion = vec4(sum.x / sum.y, own.gba);
}
