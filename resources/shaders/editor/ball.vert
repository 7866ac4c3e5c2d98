// A square across the line of sight, which ball.frag shades as a sphere.

#include "lib/view.glsl"

layout(location = 0) in vec4 position_and_probe;
layout(location = 1) in vec3 light[6];

flat out vec3 cube[6];
flat out mat3 axes;
flat out int probe;
out vec2 corner;

void main() {
    probe = int(position_and_probe.w);
    float radius = probe < 0 ? 5 : 20;
    vec3 back = normalize(view.eye - position_and_probe.xyz);
    vec3 right = normalize(cross(view.directions[1].xyz, back));
    axes = mat3(right, cross(back, right), back);
    corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2 - 1;
    cube = light;
    gl_Position = project(position_and_probe.xyz + axes * vec3(corner, 0) * radius);
}
