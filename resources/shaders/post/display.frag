// Exposure, bloom, the grade and dither. Alpha holds the brightness, for FXAA.
#include "lib/display.glsl"
#include "lib/noise.glsl"

layout(binding = 0) uniform sampler2D light_buffer;
layout(binding = 1) uniform sampler3D lut;
layout(binding = 2) uniform sampler3D display_lut;
layout(binding = 6) uniform sampler2D bloom_buffer;
uniform float bloom;
uniform vec2 shaper;
uniform float wipe;

in vec2 screen;
out vec4 out_color;

void main() {
    vec2 uv = screen / 2 + 0.5;
    vec3 light = texelFetch(light_buffer, ivec2(uv * textureSize(light_buffer, 0)), 0).rgb;
#ifdef DISPLAY_LUT
    vec3 color = displayed(light, display_lut, shaper);
#else
    vec3 color = displayed(light);
#endif
#ifdef BLOOM
    color = min(color + bloom * textureLod(bloom_buffer, uv, 0.0).rgb, 1.0);
#endif
#ifdef GRADED
    color = uv.x < wipe ? color : clamp(apply_lut(lut, color), 0.0, 1.0);
#endif
#ifdef CLIPPING
    float highest = max(color.r, max(color.g, color.b));
    color = highest >= 254.5 / 255 ? vec3(1, 0, 0) : highest < 0.5 / 255 ? vec3(0, 0.3, 1) : color;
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
