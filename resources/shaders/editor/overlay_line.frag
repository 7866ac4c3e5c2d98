#include "editor/overlay.glsl"

flat in vec4 color;
flat in float hidden_opacity;
flat in float half_width;
noperspective in float across;
out vec4 out_color;

void main() {
    float coverage = clamp(half_width + 0.5 - abs(across), 0.0, 1.0);
    out_color = vec4(color.rgb, color.a * coverage * (is_hidden_all_round(half_width + 1) ? hidden_opacity : 1));
}
