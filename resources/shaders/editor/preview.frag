// One texture under a fixed light. It is kept small, so that it compiles at once.
#include "lib/fixed_light.glsl"

layout(binding = 0) uniform sampler2D albedo_map;
uniform vec3 tint;
uniform float cutoff;

in vec3 normal;
in vec2 uv;
out vec4 out_light;

void main() {
    vec4 albedo = texture(albedo_map, uv);
    if (albedo.a < cutoff) discard;
    out_light = vec4(albedo.rgb * tint * fixed_light_on(normal), 0);
}
