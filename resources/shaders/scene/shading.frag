// Finishes opaque surfaces: occlusion, dynamic lights and fog.
#include "lib/dynamic_lights.glsl"
#include "lib/fog.glsl"
#include "lib/gbuffer.glsl"
#include "lib/gbuffer_inputs.glsl"
#include "lib/occlusion.glsl"

uniform float direct_share;

out vec4 out_light;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 baked = texelFetch(light_buffer, pixel, 0);
    bool is_sky = baked.a < 0;
    float depth = 1 / max(texelFetch(depth_buffer, pixel, 0).r, 1e-6);
    vec3 offset = sight_at(gl_FragCoord.xy) * depth;

    vec3 ambient = baked.rgb * max(baked.a, 0.0), direct = baked.rgb - ambient;
#ifdef LIGHTS
    PackedSurfel stored = PackedSurfel(texelFetch(normal_buffer, pixel, 0), texelFetch(albedo_buffer, pixel, 0),
                                       texelFetch(specular_buffer, pixel, 0), texelFetch(extras_buffer, pixel, 0));
    if (!is_sky) direct += dynamic_light(unpack_surfel(stored, view.eye + offset), -normalize(offset), depth);
#endif
#ifdef SSAO
    float openness = is_sky ? 1 : openness_at(gl_FragCoord.xy / view.size, depth);
    ambient *= openness;
    direct *= mix(1.0, openness, direct_share);
#endif
    vec4 fog = fog_before(offset, is_sky);
    out_light = vec4(min((ambient + direct) * fog.a + fog.rgb, 65000.0), min(baked.a, 0.0));
}
