// The baked light on a prop: an ambient cube or a grid of them, the sun and two lamps.
#include "lib/ambient_cube.glsl"
#include "lib/sun.glsl"
#include "lib/surfel.glsl"

uniform vec3 ambient_cube[6];
layout(binding = 18) uniform sampler3D ambient_grid;  // The six faces, one above the other.
uniform vec3 grid_points;  // The texture may be wider.
uniform vec3 grid_corner;
uniform vec3 grid_steps;  // Points to a unit.

struct Lamp {
    vec3 position;
    vec3 color;
    vec4 falloff;
    vec3 forward;
    vec3 cone;
};
uniform vec4 lamp_data[10];
uniform vec4 prop_sun;  // Its colour, and the share of the prop that it reaches.

Lamp lamp(int i) {
    return Lamp(lamp_data[5 * i].xyz, lamp_data[5 * i + 1].xyz, lamp_data[5 * i + 2], lamp_data[5 * i + 3].xyz,
                lamp_data[5 * i + 4].xyz);
}

vec3 model_ambient(Surfel s, vec3 direction) {
#ifdef GRID
    vec3 size = textureSize(ambient_grid, 0);
    // From half a step in front, since the grid points behind a wall of the prop have other light.
    vec3 place = clamp((s.position - grid_corner) * grid_steps + s.face_normal / 2, vec3(0), grid_points - 1) + 0.5;
    vec3 sum = vec3(0);
    for (int axis = 0; axis < 3; ++axis) {
        float slab = grid_points.z * (2 * axis + int(direction[axis] < 0));
        sum += direction[axis] * direction[axis] * textureLod(ambient_grid, (place + vec3(0, 0, slab)) / size, 0.0).rgb;
    }
    return sum;
#else
    return cube_light(ambient_cube, direction);
#endif
}

vec3 model_direct(Surfel s, vec3 to_eye) {
    float sunlit = prop_sun.a;
#ifdef FIXED_CASCADES
    sunlit = sun_shadow(0, s.position, s.face_normal, sunlit);
#ifndef GRID
    if (prop_sun.a == 0) sunlit = 0;  // Faces that are not drawn are not in the maps.
#endif
#endif
#ifdef MOVING_CASCADES
    sunlit *= sun_shadow(1, s.position, s.face_normal, 1);
#endif
    vec3 sum = prop_sun.rgb * sunlit * reflected(s, to_eye, sun.axes[2].xyz, 1);
    for (int i = 0; i < 2; ++i) {
        Lamp own = lamp(i);
        float distance = max(length(own.position - s.position), 1e-3);
        vec3 to_light = (own.position - s.position) / distance;
        float strength = falloff_at(own.falloff, distance) * cone_at(own.cone, -dot(to_light, own.forward));
        sum += own.color * strength * reflected(s, to_eye, to_light, 1);
    }
    return sum;
}
