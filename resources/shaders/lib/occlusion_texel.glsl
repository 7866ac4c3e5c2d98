#include "lib/view.glsl"

// The middle of the pixel that stands for a texel of a buffer with one texel to `reduction` pixels each way.
vec2 pixel_for(vec2 texel, float reduction) {
    return min(floor(texel) * reduction + floor(reduction / 2), view.size - 1) + 0.5;
}
