#include "color.glsl"

layout(binding = 0) uniform sampler2D light_buffer;
layout(binding = 1) uniform sampler3D lut;
uniform float exposure;

out vec4 out_color;

void main() {
    vec3 color = linear_to_srgb(clamp(texelFetch(light_buffer, ivec2(gl_FragCoord.xy), 0).rgb * exposure, 0, 1));
#if GRADED
    color = apply_lut(lut, color);
#endif
    out_color = vec4(color, 1);
}
