// A square that faces the viewer.

#include "lib/view.glsl"

layout(location = 0) in vec4 pen_color;
layout(location = 1) in vec2 pen;  // Least size in pixels, and opacity when hidden.
layout(location = 2) in vec3 position;
layout(location = 3) in vec2 shape_and_units;
uniform float pixel_ratio;

flat out vec4 color;
flat out float hidden_opacity;
flat out float shape;
flat out float radius;  // Pixels.
out vec2 corner;

void main() {
    vec4 center = project(position);
    float units = shape_and_units.y;
    float pixels_per_unit = view.size.x / 2 / length(view.directions[0].xyz) / center.w;
    radius = max(pen.x * pixel_ratio, min(units * pixels_per_unit, 72 * pixel_ratio)) / 2;
    corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2 - 1;
    // Its depth is that of its front, so that a wall beside it does not cut it.
    float depth = center.z / max(center.w - units / 2 - 1, center.z);
    gl_Position = center.w < center.z ? vec4(2, 2, 2, 1) : vec4(center.xy / center.w + corner * radius * 2 / view.size, depth, 1);
    color = pen_color;
    hidden_opacity = pen.y;
    shape = shape_and_units.x;
}
