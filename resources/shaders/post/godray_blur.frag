// Averages along the line to the source. A long pass and a short one together take 144 samples.
#include "post/godrays.glsl"

layout(binding = 6) uniform sampler2D glow_buffer;
uniform float reach;  // The share of the way.

in vec2 screen;
out vec2 out_glow;

void main() {
    out_glow = vec2(0);
    for (int i = 0; i < 12; ++i) out_glow += textureLod(glow_buffer, mix(screen, source, reach * i / 12) / 2 + 0.5, 0.0).rg / 12;
}
