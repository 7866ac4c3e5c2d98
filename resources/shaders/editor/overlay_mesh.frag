// A see-through tool brush, or a line of the wireframe.

#include "editor/overlay.glsl"

layout(binding = 1) uniform sampler2D albedo_map;
uniform bool wire;
uniform float range;  // Tool brushes have faded out at this distance.

#define STAGE in
#include "lib/vertex.glsl"

out vec4 out_color;

void main() {
    vec3 color = texture(albedo_map, surface.uv).rgb * (0.85 + dot(surface.normal, vec3(0.04, 0.08, 0.12)));
    out_color = wire ? vec4(0.55, 0.75, 0.85, 0.25 + 0.75 * min(gl_FragCoord.z * 600, 1.0))
                     : vec4(color, is_hidden() ? 0 : 0.25 * max(1 - 1 / (gl_FragCoord.z * range), 0.0));
}
