// The shafts and the disc, to be added to the picture.
#include "post/godrays.glsl"

layout(binding = 1) uniform sampler2D depth_buffer;
layout(binding = 6) uniform sampler2D shafts;
layout(binding = 7) uniform sampler2D mask;
uniform vec3 ray_color;
uniform float weight;
uniform float extent;       // They have faded out this far from the source.
uniform float front;        // From the source to this nearness, surfaces hide more and more of a quad in the world.
uniform vec2 disc_radii;    // Of the core and the ring.
uniform vec3 core_color;
uniform vec3 ring_color;

in vec2 screen;
out vec4 out_light;

void main() {
    float distance = from_source(screen);
    vec2 glow = textureLod(shafts, screen / 2 + 0.5, 0.0).rg;
    vec3 light = ray_color * glow.g * pow(clamp(glow.r / max(glow.g, 1e-5), 1e-9, 1.0), weight) * (1 - smoothstep(0.4 * extent, extent, distance));

    float nearness = texelFetch(depth_buffer, ivec2(gl_FragCoord.xy), 0).r;
    vec2 own = textureLod(mask, screen / 2 + 0.5, 0.0).rg;
    vec2 inside = 1 - smoothstep(disc_radii * 0.6, disc_radii + 1e-6, vec2(distance));
    light += mix(ring_color * inside.y, core_color, inside.x) * clamp(2 * own.r / max(own.g, 1e-5) - 1, 0.0, 1.0);
    out_light = vec4(light * clamp((front - nearness) / (front - source_nearness), 0.0, 1.0), 0);
}
