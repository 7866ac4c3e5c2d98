#include "lib/view.glsl"

struct Sky {
    vec3 zenith;
    vec3 horizon;
    vec3 ground;
    vec3 toward_sun;
    vec3 sun_color;
};

uniform Sky sky;
layout(binding = 25) uniform sampler2D cloud_layers;
layout(binding = 26) uniform samplerCube sky_box;

vec3 clear_sky(vec3 direction) {
    float height = 1 - abs(direction.z);
    height *= height * height;
    vec3 color = direction.z >= 0 ? mix(sky.zenith, sky.horizon, height)
                                  : mix(sky.ground, sky.horizon, height * height * height);
    float off_sun = 1 - dot(direction, sky.toward_sun);
    float disc = 1 - smoothstep(0.00018, 0.00024, off_sun);
    return color + sky.sun_color * (12 * disc + 0.0004 / (off_sun + 0.0012));
}

// Quake's sky: two layers that drift over a flattened dome. Black texels of the front one are holes.
vec3 cloudy_sky(vec3 direction) {
    vec2 on_dome = direction.xy * 3 / length(direction * vec3(1, 1, 3));
    ivec2 size = textureSize(cloud_layers, 0) / ivec2(2, 1);
    vec4 front = texelFetch(cloud_layers, ivec2(fract(on_dome + view.time / 8) * size) % size, 0);
    vec4 back = texelFetch(cloud_layers, ivec2(fract(on_dome + view.time / 16) * size) % size + ivec2(size.x, 0), 0);
    return front.a < 0.5 || front.rgb == vec3(0) ? back.rgb : front.rgb;
}

vec3 sky_light(vec3 direction) {
#if defined(SKY_BOX)
    return textureLod(sky_box, direction, 0.0).rgb;
#elif defined(CLOUDS)
    return cloudy_sky(direction);
#else
    return min(clear_sky(direction), 65000.0);
#endif
}
