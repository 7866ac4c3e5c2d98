// The faces are +X, -X, +Y, -Y, +Z and -Z.
vec3 cube_light(vec3 cube[6], vec3 normal) {
    vec3 share = normal * normal;
    return share.x * (normal.x < 0 ? cube[1] : cube[0]) + share.y * (normal.y < 0 ? cube[3] : cube[2]) +
           share.z * (normal.z < 0 ? cube[5] : cube[4]);
}
