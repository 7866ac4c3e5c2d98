layout(std140, binding = 0) uniform View {
    mat4 to_clip;     // From the offset to the eye.
    mat4 directions;  // From (x, y, 1) on the screen to the direction seen there.
    vec3 eye;
    float time;
    vec2 size;        // Pixels.
    float exposure;
    vec4 mirror;      // Only what is on the positive side of this plane is drawn.
} view;

vec4 project(vec3 position) {
    return view.to_clip * vec4(position - view.eye, 1);
}

// The line of sight through a pixel, one unit deep. Over the depth buffer's value it is the offset to the surface.
vec3 sight_at(vec2 pixel) {
    return mat3(view.directions) * vec3(pixel / view.size * 2 - 1, 1);
}

// The width of a pixel, one unit deep.
float pixel_width() {
    return 2 * length(view.directions[0].xyz) / view.size.x;
}
