layout(std140, binding = 0) uniform View {
    mat4 to_clip;     // From the offset to the eye.
    mat4 directions;  // From (x, y, 1) on the screen to the direction seen there.
    vec3 eye;
    float time;
    vec2 size;        // Pixels.
} view;

vec4 project(vec3 position) {
    return view.to_clip * vec4(position - view.eye, 1);
}
