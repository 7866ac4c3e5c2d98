// Reads what the SSAO pass has left: occlusion and depth, perhaps at a lower resolution.
layout(binding = 6) uniform sampler2D occlusion_buffer;

// The share of ambient light that is left. Of the four texels round the pixel, those at its own depth count.
float openness_at(vec2 uv, float depth) {
    vec2 share = fract(uv * textureSize(occlusion_buffer, 0) - 0.5 + 1.0 / 512);
    vec4 weights = vec4(1 - share.x, share.x, share.x, 1 - share.x) * vec4(share.yy, 1 - share.yy) + 1e-3;
    weights /= 1e-3 + pow(abs(textureGather(occlusion_buffer, uv, 1) * 16 / depth - 1) * 4, vec4(2));
    return 1 - dot(textureGather(occlusion_buffer, uv, 0), weights) / dot(weights, vec4(1));
}
