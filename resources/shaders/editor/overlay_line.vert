// Widens a line into a strip of four corners.

#include "lib/view.glsl"

layout(location = 0) in vec4 pen_color;
layout(location = 1) in vec2 pen;  // Width, and opacity when hidden.
layout(location = 2) in vec3 from;
layout(location = 3) in vec3 to;
uniform float pixel_ratio;

flat out vec4 color;
flat out float hidden_opacity;
flat out float half_width;
noperspective out float across;  // Pixels from the middle.

// Moves `end` towards `other` until it is on the positive side of a clip-space plane.
void clip(inout vec4 end, vec4 other, vec4 plane) {
    float here = dot(end, plane), there = dot(other, plane);
    if (here < 0 && there > 0) end = mix(end, other, here / (here - there));
}

void main() {
    vec4 a = project(from), b = project(to);
    // Clipped here, since a strip that reaches far off the screen loses its width to rounding.
    const vec4 planes[5] = {{0, 0, -1.01, 1}, {1, 0, 0, 1.1}, {-1, 0, 0, 1.1}, {0, 1, 0, 1.1}, {0, -1, 0, 1.1}};
    bool outside = false;
    for (int i = 0; i < 5; ++i) {
        outside = outside || max(dot(a, planes[i]), dot(b, planes[i])) <= 0;
        clip(a, b, planes[i]);
        clip(b, a, planes[i]);
    }

    vec2 along = normalize((b.xy / b.w - a.xy / a.w) * view.size + vec2(1e-6, 0));
    half_width = pen.x * pixel_ratio / 2;
    across = ((gl_VertexID & 1) * 2 - 1) * (half_width + 0.5);
    vec4 end = gl_VertexID < 2 ? a : b;
    gl_Position = outside ? vec4(2, 2, 2, 1) : vec4(end.xy / end.w + vec2(-along.y, along.x) * across * 2 / view.size, end.z / end.w, 1);
    color = pen_color;
    hidden_opacity = pen.y;
}
