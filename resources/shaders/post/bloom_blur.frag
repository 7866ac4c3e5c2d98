layout(binding = 6) uniform sampler2D source;
uniform vec2 stride;

in vec2 screen;
out vec4 out_bloom;

void main() {
    const vec2 taps[6] = {{1.3366, 0.2185}, {3.4295, 0.0821}, {5.4264, 0.0461}, {7.4359, 0.0262}, {9.4436, 0.0162}, {11.4401, 0.0102}};
    vec2 uv = screen / 2 + 0.5;
    out_bloom = textureLod(source, uv, 0.0) * 0.2013;
    for (int i = 0; i < 6; ++i)
        out_bloom += (textureLod(source, uv + stride * taps[i].x, 0.0) + textureLod(source, uv - stride * taps[i].x, 0.0)) * taps[i].y;
}
