#include "view.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 tangent;
layout(location = 3) in vec2 uv;
layout(location = 4) in vec2 lightmap_uv;

uniform mat4 placement;

out Surface {
    vec3 normal;
    vec4 tangent;
    vec2 uv;
    vec2 lightmap_uv;
} surface;

void main() {
#if PROP
    gl_Position = project((placement * vec4(position, 1)).xyz);
    surface.normal = normalize(mat3(placement) * normal);
    surface.tangent = vec4(normalize(mat3(placement) * tangent.xyz), tangent.w);
#else
    gl_Position = project(position);
    surface.normal = normal;
    surface.tangent = tangent;
#endif
    surface.uv = uv;
    surface.lightmap_uv = lightmap_uv;
}
