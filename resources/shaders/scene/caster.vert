layout(location = 0) in vec3 position;
layout(location = 3) in vec2 vertex_uv;

uniform mat4 placement;
uniform vec3 origin;
uniform mat4 to_clip;  // From the offset to `origin`.

out vec2 uv;

void main() {
    uv = vertex_uv;
    gl_Position = to_clip * vec4((placement * vec4(position, 1)).xyz - origin, 1);
}
