// Samples the part of the picture that Source measures for exposure.

#include "color.glsl"

layout(binding = 0) uniform sampler2D light_buffer;

in vec2 screen;
out float out_luminance;

void main() {
    vec2 place = screen * vec2(0.9, 0.85) / 2 + 0.5;
    out_luminance = luminance(texelFetch(light_buffer, ivec2(place * textureSize(light_buffer, 0)), 0).rgb);
}
