// Halves the picture. Each pixel counts by its confusion, so that what is sharp leaves no halo.
#include "lib/gbuffer_inputs.glsl"
#include "lib/view.glsl"
#include "post/focus.glsl"

in vec2 screen;
layout(location = 0) out vec4 out_weighted;
layout(location = 1) out vec4 out_foreground;

void main() {
    out_weighted = out_foreground = vec4(0);
    for (int i = 0; i < 4; ++i) {
        ivec2 pixel = min(ivec2(gl_FragCoord.xy) * 2 + ivec2(i & 1, i >> 1), ivec2(view.size) - 1);
        float confusion = confusion_at(nearness_at(pixel));
        vec3 light = min(texelFetch(light_buffer, pixel, 0).rgb, 4 / max(view.exposure, 1e-3));
        out_weighted += vec4(light, 1) * abs(confusion) / 4;
        out_foreground.r += max(-confusion, 0.0) / 4;
    }
}
