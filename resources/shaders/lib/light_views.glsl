// The views that show baked light on white surfaces. The numbers are those of ViewMode.

const int direct_view = 4, indirect_view = 5, first_basis_view = 6, luxel_view = 9;

vec3 light_for_view(int shown, vec3 light, sampler2DArray planes, vec2 uv) {
    vec3 size = textureSize(planes, 0);
    if (shown == direct_view) return max(light - textureLod(planes, vec3(uv, 0), 0.0).rgb, 0.0);
    if (shown == indirect_view) return textureLod(planes, vec3(uv, 0), 0.0).rgb;
    if (shown == luxel_view) {
        ivec2 luxel = ivec2(uv * size.xy);
        return (light + 0.03) * ((luxel.x + luxel.y) % 2 == 0 ? vec3(1) : vec3(0.45, 0.55, 0.7));
    }
    bool is_basis = shown >= first_basis_view && shown < luxel_view && size.z > 1;
    return is_basis ? textureLod(planes, vec3(uv, 1 + shown - first_basis_view), 0.0).rgb : light;
}
