#include "lib/color.glsl"
#include "lib/view.glsl"

// From light to what a display shows. As in Source there is no tone curve, only a scale and a clip.
vec3 displayed(vec3 light) {
    return linear_to_srgb(clamp(light * view.exposure, 0, 1));
}
