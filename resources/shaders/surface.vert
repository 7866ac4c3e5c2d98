#include "view.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 tangent;
layout(location = 3) in vec2 uv;
layout(location = 4) in vec2 lightmap_uv;
layout(location = 5) in float probe;

uniform mat4 placement;

#define STAGE out
#include "surface.glsl"

void main() {
#if PROP
    surface.position = (placement * vec4(position, 1)).xyz;
    surface.normal = normalize(mat3(placement) * normal);
    surface.tangent = vec4(normalize(mat3(placement) * tangent.xyz), tangent.w);
#else
    surface.position = position;
    surface.normal = normal;
    surface.tangent = tangent;
#endif
    surface.uv = uv;
    surface.lightmap_uv = lightmap_uv;
    surface.probe = int(probe);
    gl_Position = project(surface.position);
}
