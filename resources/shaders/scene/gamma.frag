// Takes the picture to exposed sRGB values, where DirectX 9 blends, or back.
#include "lib/color.glsl"
#include "lib/gbuffer_inputs.glsl"
#include "lib/view.glsl"

uniform bool encode;

out vec4 out_light;

void main() {
    out_light = texelFetch(light_buffer, ivec2(gl_FragCoord.xy), 0);
    float exposure = max(view.exposure, 1e-6);
    out_light.rgb = encode ? linear_to_srgb(min(out_light.rgb * exposure, 1.0)) : srgb_to_linear(min(out_light.rgb, 1.0)) / exposure;
}
