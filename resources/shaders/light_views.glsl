// The views that show baked light on white surfaces. The numbers are those of ViewMode.

const int direct_view = 4, indirect_view = 5, first_basis_view = 6, luxel_view = 9, false_color_view = 10;

// From blue at 1/64 through cyan, green and yellow at 1 to red at 4, in steps of one doubling.
vec3 false_color(float light) {
    float level = clamp(round(log2(max(light, 1e-9))), -8, 4);
    vec3 hue = clamp(vec3(level + 2, min(level + 6, 2 - level), -2 - level) / 2, 0, 1);
    return level < -6 ? hue * exp2(2 * (level + 6)) : level > 2 ? mix(hue, vec3(1), (level - 2) / 2) : hue;
}

vec3 light_for_view(int shown, vec3 light, sampler2DArray planes, vec2 uv) {
    vec3 size = textureSize(planes, 0);
    if (shown == direct_view) return max(light - textureLod(planes, vec3(uv, 0), 0).rgb, 0);
    if (shown == indirect_view) return textureLod(planes, vec3(uv, 0), 0).rgb;
    if (shown == false_color_view) return false_color(luminance(light));
    if (shown == luxel_view) {
        ivec2 luxel = ivec2(uv * size.xy);
        return (light + 0.03) * ((luxel.x + luxel.y) % 2 == 0 ? vec3(1) : vec3(0.45, 0.55, 0.7));
    }
    bool is_basis = shown >= first_basis_view && shown < luxel_view && size.z > 1;
    return is_basis ? textureLod(planes, vec3(uv, 1 + shown - first_basis_view), 0).rgb : light;
}
