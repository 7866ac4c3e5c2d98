// Puts a picture that was taken along an axis into the face of a cube.

#include "lib/view.glsl"
#include "lib/cube_face.glsl"

layout(binding = 0) uniform sampler2D picture;

in vec2 screen;
out vec4 out_light;

void main() {
    vec4 clip = view.to_clip * vec4(face_direction(screen), 1);
    out_light = textureLod(picture, clip.xy / clip.w / 2 + 0.5, 0.0);
}
