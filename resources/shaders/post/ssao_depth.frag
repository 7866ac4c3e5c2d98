// The reduced depth that SSAO samples.
#include "lib/gbuffer_inputs.glsl"
#include "lib/occlusion_texel.glsl"

uniform float depth_reduction;

out float out_nearness;

void main() {
    out_nearness = nearness_at(ivec2(pixel_for(gl_FragCoord.xy, depth_reduction)));
}
