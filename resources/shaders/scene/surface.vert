#include "lib/view.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 tangent;
layout(location = 3) in vec2 uv;
layout(location = 4) in vec2 lightmap_uv;
layout(location = 5) in float probe;
layout(location = 6) in vec3 blend;

uniform mat4 placement;
uniform int nearest_probe;

#define STAGE out
#include "lib/vertex.glsl"

invariant gl_Position;  // The depth of a first pass has to be met exactly.

void main() {
#ifdef PROP
    surface.position = (placement * vec4(position, 1)).xyz;
    surface.normal = normalize(mat3(placement) * normal);
    surface.tangent = vec4(normalize(mat3(placement) * tangent.xyz), tangent.w);
    surface.probe = nearest_probe;
#else
    surface.position = position;
    surface.normal = normal;
    surface.tangent = tangent;
    surface.probe = int(probe);
#endif
    surface.uv = uv;
    surface.lightmap_uv = lightmap_uv;
    surface.blend = blend;
    gl_Position = project(surface.position);
    gl_ClipDistance[0] = dot(view.mirror, vec4(surface.position, 1));
}
