// Makes a mip from the one above it. The taps are directions, so they cross the cube's edges.

#include "lib/cube_face.glsl"

layout(binding = 6) uniform samplerCubeArray probe_cubes;
uniform int probe;

in vec2 screen;
out vec4 out_light;

void main() {
    vec3 middle = normalize(face_direction(screen));
    vec3 across = normalize(cross(middle, abs(middle.z) < 0.9 ? vec3(0, 0, 1) : vec3(1, 0, 0)));
    mat2x3 axes = mat2x3(across, cross(middle, across)) * 2.4 / textureSize(probe_cubes, 0).x;
    vec4 sum = 2 * textureLod(probe_cubes, vec4(middle, probe), 0.0);
    for (int i = 0; i < 8; ++i) sum += textureLod(probe_cubes, vec4(middle + axes * vec2(cos(i * 0.785398), sin(i * 0.785398)), probe), 0.0);
    out_light = sum / 10;
}
