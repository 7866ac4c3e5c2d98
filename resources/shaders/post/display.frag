// Exposure, bloom, the grade and dither. Alpha holds the brightness, for FXAA.
#include "lib/display.glsl"
#include "lib/noise.glsl"

layout(binding = 0) uniform sampler2D light_buffer;
layout(binding = 1) uniform sampler3D lut;
layout(binding = 6) uniform sampler2D bloom_buffer;
uniform float bloom;

in vec2 screen;
out vec4 out_color;

void main() {
    vec3 color = displayed(texelFetch(light_buffer, ivec2(gl_FragCoord.xy), 0).rgb);
#ifdef BLOOM
    color = min(color + bloom * textureLod(bloom_buffer, screen / 2 + 0.5, 0).rgb, 1);
#endif
#ifdef GRADED
    color = apply_lut(lut, color);
#endif
    out_color = vec4(color, 1);
#ifdef LUMA
    out_color.a = dot(color, vec3(0.299, 0.587, 0.114));
#endif
#ifdef DITHER
    // Under half a step, so that a value which eight bits hold exactly stays as it is.
    out_color.rgb += (random_at(uvec2(gl_FragCoord.xy), 1).x - 0.5) * 0.9 / 255;
#endif
}
