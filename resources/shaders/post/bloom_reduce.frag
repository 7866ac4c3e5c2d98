// Source's bloom has no threshold: it shapes each tap of the displayed picture by its own brightness.
#include "lib/display.glsl"

layout(binding = 0) uniform sampler2D light_buffer;
uniform int taps;     // Each way.
uniform vec2 texel;

in vec2 screen;
out vec4 out_bloom;

void main() {
    vec3 sum = vec3(0);
    for (int i = 0; i < taps * taps; ++i) {
        vec2 uv = screen / 2 + 0.5 + ((vec2(i % taps, i / taps) + 0.5) / taps - 0.5) * texel;
        vec3 color = displayed(textureLod(light_buffer, uv, 0.0).rgb);
        sum += pow(color, vec3(2.2)) * dot(color, vec3(0.3, 0.59, 0.11));
    }
    out_bloom = vec4(sum / (taps * taps), 1);
}
