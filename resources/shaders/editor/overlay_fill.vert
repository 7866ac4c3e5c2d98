#include "lib/view.glsl"

layout(location = 0) in vec4 pen_color;
layout(location = 1) in vec2 pen;  // Width, and opacity when hidden.
layout(location = 2) in vec3 position;

flat out vec4 color;
flat out float hidden_opacity;

void main() {
    gl_Position = project(position);
    color = pen_color;
    hidden_opacity = pen.y;
}
