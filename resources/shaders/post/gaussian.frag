// Nine texels along one axis, in five taps.
layout(binding = 6) uniform sampler2D source;
uniform vec2 stride;

in vec2 screen;
out vec4 out_color;

vec4 pair_at(float steps) {
    vec2 uv = screen / 2 + 0.5;
    return textureLod(source, uv + stride * steps, 0.0) + textureLod(source, uv - stride * steps, 0.0);
}

void main() {
    out_color = textureLod(source, screen / 2 + 0.5, 0.0) * 0.204 + pair_at(1.407) * 0.304 + pair_at(3.294) * 0.094;
}
