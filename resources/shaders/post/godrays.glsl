#include "lib/view.glsl"

// Lengths are in halves of the picture's width.
uniform vec2 source;
uniform float source_nearness;  // What is nearer hides it.
uniform float glow_radius;
uniform float reduction;

float from_source(vec2 screen) {
    return length((screen - source) * vec2(1, view.size.y / view.size.x));
}
