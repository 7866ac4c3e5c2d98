// On sky faces, and behind all else.
#include "lib/sky.glsl"

out vec4 out_light;

void main() {
    out_light = vec4(sky_light(normalize(sight_at(gl_FragCoord.xy))), -1);
}
