// What surface.vert hands on. STAGE is `out` there and `in` in fragment shaders.

STAGE Surface {
    vec3 position;
    vec3 normal;
    vec4 tangent;
    vec2 uv;
    vec2 lightmap_uv;
    vec3 blend;
    flat int probe;
} surface;
