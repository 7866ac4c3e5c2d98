// Depth alone or, for a translucent caster, the colour that it lets through.
#include "lib/material.glsl"

layout(binding = 20) uniform sampler2D shadow_atlas;
uniform float atlas_scale;  // Its texels to one of the target.

in vec2 uv;
out vec4 out_tint;

void main() {
    vec4 albedo = texture(albedo_map, transformed(uv));
#ifdef MASKED
    if (albedo.a < material.cutoff) discard;
#endif
#ifdef TINT
    if (texelFetch(shadow_atlas, ivec2(gl_FragCoord.xy * atlas_scale), 0).r > gl_FragCoord.z) discard;
    // From half opaque up it filters by its whole colour.
    out_tint = vec4(mix(vec3(1), albedo.rgb * material.tint, min(2 * albedo.a * material.opacity, 1.0)), gl_FragCoord.z);
#endif
}
