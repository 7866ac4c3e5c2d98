uniform int face;

// The direction of a point of that face of a cube map, by OpenGL's table.
vec3 face_direction(vec2 p) {
    vec3 directions[6] = {{1, -p.y, -p.x}, {-1, -p.y, p.x}, {p.x, 1, p.y}, {p.x, -1, -p.y}, {p.x, -p.y, 1}, {-p.x, -p.y, -1}};
    return directions[face];
}
