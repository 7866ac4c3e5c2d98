#include "lib/color.glsl"
#include "lib/view.glsl"

// From light to what a display shows. As in Source there is no tone curve, only a scale and a clip.
vec3 displayed(vec3 light) {
    return linear_to_srgb(clamp(light * view.exposure, 0.0, 1.0));
}

// The same through a display transform: the twin of apply_display. `shaper` is its range in stops.
vec3 displayed(vec3 light, sampler3D table, vec2 shaper) {
    vec3 stops = log2(max(light * view.exposure, 0.0) + exp2(shaper.x));
    return clamp(apply_lut(table, clamp((stops - shaper.x) / (shaper.y - shaper.x), 0.0, 1.0)), 0.0, 1.0);
}
