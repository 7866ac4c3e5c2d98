// The G-buffer, as GBuffer::bind_inputs binds it.
layout(binding = 0) uniform sampler2D light_buffer;
layout(binding = 1) uniform sampler2D depth_buffer;
layout(binding = 2) uniform sampler2D normal_buffer;
layout(binding = 3) uniform sampler2D albedo_buffer;
layout(binding = 4) uniform sampler2D specular_buffer;
layout(binding = 5) uniform sampler2D extras_buffer;

// One over the distance along the view, and 0 for the sky.
float nearness_at(ivec2 pixel) {
    return texelFetch(light_buffer, pixel, 0).a < 0 ? 0 : texelFetch(depth_buffer, pixel, 0).r;
}
