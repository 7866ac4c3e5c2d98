// One triangle that covers the screen.

out vec2 screen;  // From -1 to 1, rightwards and up.

void main() {
    screen = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4 - 1;
    gl_Position = vec4(screen, 0, 1);
}
