vec3 linear_to_srgb(vec3 linear) {
    return mix(1.055 * pow(linear, vec3(1 / 2.4)) - 0.055, 12.92 * linear, lessThanEqual(linear, vec3(0.0031308)));
}

vec3 srgb_to_linear(vec3 encoded) {
    return mix(pow((encoded + 0.055) / 1.055, vec3(2.4)), encoded / 12.92, lessThanEqual(encoded, vec3(0.04045)));
}

float luminance(vec3 linear) {
    return dot(linear, vec3(0.2125, 0.7154, 0.0721));
}

// Tetrahedral interpolation: the twin of Lut::apply.
vec3 apply_lut(sampler3D lut, vec3 color) {
    int last = textureSize(lut, 0).x - 1;
    ivec3 corner = min(ivec3(color * last), last - 1);
    vec3 f = color * last - corner;

    // Walk from the cell's black corner to its white one, along the axis with the largest share first.
    ivec3 first = f.r >= f.g && f.r >= f.b ? ivec3(1, 0, 0) : f.g >= f.b ? ivec3(0, 1, 0) : ivec3(0, 0, 1);
    ivec3 third = f.b <= f.g && f.b <= f.r ? ivec3(0, 0, 1) : f.g <= f.r ? ivec3(0, 1, 0) : ivec3(1, 0, 0);
    float high = dot(f, vec3(first));
    float low = dot(f, vec3(third));
    float middle = f.r + f.g + f.b - high - low;
    return (1 - high) * texelFetch(lut, corner, 0).rgb + (high - middle) * texelFetch(lut, corner + first, 0).rgb +
           (middle - low) * texelFetch(lut, corner + 1 - third, 0).rgb + low * texelFetch(lut, corner + 1, 0).rgb;
}
