// Where there is no baked light, this one tells faces apart: each axis gets another level.
float fixed_light_on(vec3 normal) {
    return 0.66 + dot(normal, vec3(0.09, 0.17, 0.3));
}
