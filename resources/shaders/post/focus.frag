// Mixes four levels of blur by each pixel's confusion, then lays the blurred foreground over what is beside it.
#include "lib/gbuffer_inputs.glsl"
#include "post/focus.glsl"

// Colours times their confusion, which is in alpha.
layout(binding = 6) uniform sampler2D small_blur;
layout(binding = 7) uniform sampler2D medium_blur;
layout(binding = 8) uniform sampler2D large_blur;
layout(binding = 9) uniform sampler2D foreground;

in vec2 screen;
out vec4 out_light;

vec3 level(sampler2D blur, vec3 sharp) {
    vec4 weighted = textureLod(blur, screen / 2 + 0.5, 0.0);
    return (weighted.rgb + sharp * 1e-3) / (weighted.a + 1e-3);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    out_light = texelFetch(light_buffer, pixel, 0);
    float confusion = confusion_at(nearness_at(pixel));
    vec3 sharp = out_light.rgb, large = level(large_blur, sharp);
    vec3 shares = clamp((abs(confusion) - vec3(0, 0.3, 0.6)) / vec3(0.3, 0.3, 0.4), 0.0, 1.0);
    vec3 own = mix(mix(mix(sharp, level(small_blur, sharp), shares.x), level(medium_blur, sharp), shares.y), large, shares.z);
    float spilled = textureLod(foreground, screen / 2 + 0.5, 0.0).r - max(-confusion, 0.0);
    out_light.rgb = mix(own, large, clamp(2 * spilled, 0.0, 1.0));
}
