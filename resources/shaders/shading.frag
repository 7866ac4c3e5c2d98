#include "view.glsl"
#include "sky.glsl"

layout(binding = 0) uniform sampler2D albedo_buffer;
layout(binding = 1) uniform sampler2D light_buffer;
layout(binding = 2) uniform sampler2D cloud_layers;
uniform Sky sky;

in vec2 screen;
out vec4 out_light;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 albedo = texelFetch(albedo_buffer, pixel, 0);
    vec3 light;
    if (albedo.a > 0) {
        light = albedo.rgb * texelFetch(light_buffer, pixel, 0).rgb;
    } else {
        vec3 direction = normalize(mat3(view.directions) * vec3(screen, 1));
        light = sky.cloudy ? cloudy_sky(cloud_layers, direction, view.time) : clear_sky(sky, direction);
    }
    out_light = vec4(min(light, 65000), 1);
}
