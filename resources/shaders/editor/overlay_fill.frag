#include "editor/overlay.glsl"

flat in vec4 color;
flat in float hidden_opacity;
out vec4 out_color;

void main() {
    out_color = vec4(color.rgb, color.a * (is_hidden() ? hidden_opacity : 1));
}
