#include "lib/ambient_cube.glsl"
#include "editor/overlay.glsl"
#include "lib/probes.glsl"

flat in vec3 cube[6];
flat in mat3 axes;
flat in int probe;
in vec2 corner;
out vec4 out_light;

void main() {
    vec3 normal = axes * vec3(corner, sqrt(max(1 - dot(corner, corner), 0.0)));
    vec3 mirrored = vec3(0);
#ifdef PROBES
    mirrored = probe_cube(probes[max(probe, 0)], reflect(-axes[2], normal), 0.0);
#endif
    if (dot(corner, corner) > 1 || is_hidden()) discard;
    out_light = vec4(probe < 0 ? cube_light(cube, normal) : mirrored, 1);
}
