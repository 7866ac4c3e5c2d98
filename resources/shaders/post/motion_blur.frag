// The Orange Box's blur: one vector to a pixel, from the camera's motion alone.
#include "lib/gbuffer_inputs.glsl"
#include "lib/view.glsl"

uniform vec4 motion;  // Horizontal, vertical, roll and falling.
uniform int taps;

in vec2 screen;
out vec4 out_light;

void main() {
    // Source's v runs down, so its vertical parts have the other sign.
    vec2 blur = motion.xy - motion.z * vec2(screen.y, -screen.x) - motion.w * dot(screen, screen) * screen;
    blur *= min(0.04 / max(length(blur), 1e-9), 1.0);
    vec3 sum = vec3(0);
    for (int i = 0; i < taps; ++i)
        sum += min(textureLod(light_buffer, screen / 2 + 0.5 + blur * i / (taps - 1), 0.0).rgb, 4 / max(view.exposure, 1e-3));
    out_light = vec4(sum / taps, 0);
}
