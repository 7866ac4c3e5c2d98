#include "lib/color.glsl"
#include "lib/fog.glsl"

// What a blended surface writes, to be added to one minus its alpha times what is behind. `body` shows by `opacity`,
// and `shine` in full.
vec4 blended_output(vec3 body, vec3 shine, float opacity, vec3 offset) {
    vec4 fog = fog_before(offset, false);
#ifdef ADDITIVE
    fog.rgb = vec3(0);
#endif
    body = body * fog.a + fog.rgb;
    shine *= fog.a;
#ifdef GAMMA_BLENDING
    body = linear_to_srgb(min((body + shine) * view.exposure, 1.0));
    shine = vec3(0);
#endif
#ifdef ADDITIVE
    return vec4(min(body * opacity + shine, 65000.0), 0);
#else
    return vec4(min(body * opacity + shine, 65000.0), opacity);
#endif
}
