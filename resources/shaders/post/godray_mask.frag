// The glow round a source: what can be seen of it, and all of it.
#include "lib/gbuffer_inputs.glsl"
#include "post/godrays.glsl"

in vec2 screen;
out vec2 out_glow;

void main() {
    float open = 0;
    for (int i = 0; i < 4; ++i) {
        vec2 pixel = (screen / 2 + 0.5) * view.size + (vec2(i & 1, i >> 1) - 0.5) * reduction / 2;
        open += float(nearness_at(ivec2(clamp(pixel, vec2(0), view.size - 1))) <= source_nearness) / 4;
    }
    float spread = from_source(screen) / glow_radius;
    out_glow = vec2(open, 1) * max(1 / (1 + 6 * spread * spread) - 0.04, 0.0);
}
