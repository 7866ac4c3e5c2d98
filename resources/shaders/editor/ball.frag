#include "lib/ambient_cube.glsl"
#include "editor/overlay.glsl"

layout(binding = 16) uniform samplerCubeArray probe_cubes;

flat in vec3 cube[6];
flat in mat3 axes;
flat in int probe;
in vec2 corner;
out vec4 out_light;

void main() {
    vec3 normal = axes * vec3(corner, sqrt(max(1 - dot(corner, corner), 0)));
    vec3 mirrored = vec3(0);
#ifdef PROBES
    mirrored = texture(probe_cubes, vec4(reflect(-axes[2], normal), probe)).rgb;
#endif
    if (dot(corner, corner) > 1 || is_hidden()) discard;
    out_light = vec4(probe < 0 ? cube_light(cube, normal) : mirrored, 1);
}
