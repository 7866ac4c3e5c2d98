layout(binding = 0) uniform sampler2D source;

in vec2 screen;
out vec4 out_color;

void main() {
    out_color = texture(source, screen / 2 + 0.5);
}
