#include "lib/view.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 vertex_normal;
layout(location = 3) in vec2 vertex_uv;

uniform mat4 placement;

out vec3 normal;
out vec2 uv;

void main() {
    normal = normalize(mat3(placement) * vertex_normal);
    uv = vertex_uv;
    gl_Position = project((placement * vec4(position, 1)).xyz);
}
