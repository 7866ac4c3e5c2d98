#include "editor/overlay.glsl"

layout(binding = 1) uniform sampler2DArray icons;

flat in vec4 color;
flat in float hidden_opacity;
flat in float shape;  // -1 for a square, -2 for a disk, or a layer of `icons`.
flat in float radius;
in vec2 corner;
out vec4 out_color;

void main() {
    vec4 texel = texture(icons, vec3(corner * vec2(0.5, -0.5) + 0.5, shape));
    texel.rgb /= max(texel.a, 1e-3);
    if (shape < 0) {
        float inside = radius * (1 - (shape == -2 ? length(corner) : max(abs(corner.x), abs(corner.y))));
        texel = vec4(vec3(clamp(inside - 1, 0.1, 1.0)), clamp(inside + 0.5, 0.0, 1.0));  // With a dark rim.
    }
    out_color = color * texel;
    if (is_hidden()) out_color.a *= hidden_opacity;
}
