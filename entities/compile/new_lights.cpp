#include "entities/compile/new_lights.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <optional>

#include "entities/compile/light_styles.h"
#include "entities/compile/source_lights.h"
#include "entities/geometry/angles.h"

namespace sconce {
namespace {

LightShadow compile_shadow(const KeyReader& keys) {
    const float radius = keys.real("ShadowRadius", -1, 16);
    LightShadow shadow{.mobility = keys.choice("LightType", LightShadow::Mobility::dynamic),
                       .size = 256 << keys.choice("ShadowLod", 2),
                       .near = keys.real("NearZ", 0.1, 1e4),
                       .depth_bias = keys.real("DepthBias", 0, 1),
                       .slope_bias = keys.real("SlopeDepthBias", 0, 16),
                       .normal_bias = keys.real("NormalBias", 0, 16),
                       .filter_radius = radius < 0 ? 1 : radius,
                       .fov = keys.real("ShadowFOV", 0, 170),
                       .brushes = keys.flag("m_bSRO_Brush"),
                       .static_props = keys.flag("m_bSRO_StaticProp"),
                       .moving_props = keys.flag("m_bSRO_DynProps"),
                       .translucent = keys.flag("m_bSRO_Trans")};
    for (int face = 0; face < 6; ++face)
        shadow.faces[face] =
            keys.number_or(fmt::format("ShadowFace{:c}{}", 'X' + face / 2, face % 2 == 0 ? "" : "_Minus"), 1) != 0;
    return shadow;
}

std::optional<Cookie> compile_cookie(const KeyReader& keys) {
    ImagePtr image =
        fetch_asset(keys, "texName", [&](const auto& name) { return keys.context().assets.texture(name); });
    if (!image) return std::nullopt;
    const glm::vec2 scroll(keys.real("fScrollSpeedU"), keys.real("fScrollSpeedV"));
    return Cookie{std::move(image),
                  {keys.real("TexCookieFramesX", 1, 64), keys.real("TexCookieFramesY", 1, 64)},
                  keys.real("TexCookieFps", 0, 1000),
                  keys.flag("bTexCookieScrollMode") ? scroll : glm::vec2(0)};
}

DynamicLight compile_lamp(const KeyReader& keys, bool spot) {
    DynamicLight light{.position = keys.vector("origin"),
                       .angles = keys.entity().angles(),
                       .color = keys.color("LightColor"),
                       .intensity = static_cast<float>(keys.real("Intensity", 0) / unit_intensity),
                       .ambient = keys.color("LightColorAmbient"),
                       .specular = keys.real("SpecMultiplier", 0, 1000),
                       .range = keys.real("Range", 1, 1e5),
                       .radius = keys.real("_radius", 0, 4096),
                       .falloff = compile_falloff(keys, 1),
                       .switching = compile_switching(keys),
                       .props_only = keys.flag("bNegLight")};
    light.switching.starts_on &= keys.flag("Enabled");
    if (keys.flag("HasShadow")) light.shadow = compile_shadow(keys);
    if (keys.flag("bTexLight")) light.cookie = compile_cookie(keys);
    if (!spot) return light;

    if (const auto aim = keys.target_direction()) light.angles = angles_from_direction(*aim);
    if (keys.flag("ReverseDir")) light.angles.x += 180;
    const double outer = keys.real("phi", 1, 180) / 2;
    const float exponent = keys.real("angularFallOff", 0, 1000);
    light.cone = {cosine_of(std::min<double>(keys.real("theta", 0) / 2, outer)), cosine_of(outer),
                  exponent > 0 ? exponent : 1};
    return light;
}

Light bounce_of(const DynamicLight& lamp) {
    Light light = lamp.as_baked();
    if (lamp.cookie) light.color *= mean_color(*lamp.cookie->image);
    // The nearest that a baked light comes to the fade of a dynamic one.
    auto& falloff = std::get<SourceFalloff>(light.falloff);
    falloff.fade_start = lamp.range * 0.4F;
    falloff.fade_end = lamp.range * 1.07F;

    light.switching.layered = light.switching.bounce_only = true;
    return light;
}

Godrays compile_godrays(const KeyReader& keys, bool sun) {
    const glm::dvec3 to_sun =
        keys.flag("LightEnvEnabled") ? glm::dvec3(0) : -rotation_from_angles(keys.entity().angles())[0];
    const bool ring = sun || keys.flag("GodRaysType");
    return {.enabled = keys.flag("EnableGodRays"),
            .source = sun                                ? Godrays::Source::sun
                      : keys.flag("m_bEnableWorldSpace") ? Godrays::Source::lamp_in_world
                                                         : Godrays::Source::lamp_on_screen,
            .position = sun ? to_sun : keys.vector("origin"),
            .range = keys.real("Range", 1, 1e5),
            .color = keys.color("ColorRays"),
            .density = keys.real("Density", 0, 2),
            .weight = keys.real("Weight", 0.01, 100),
            .gain = keys.real("Exposure", 0, 100),
            .spread = keys.real("DistFactor", 0, 10),
            .disc_radius = keys.real("DiskRadius", 0, 1),
            .disc_core = keys.real("DiskInnerSizePercent", 0, 1),
            .core_color = keys.color("ColorInner") * keys.real("m_fAlphaDiskInner", 0, 100),
            .ring_color = keys.color("ColorOuter") * (ring ? keys.real("m_fAlphaDiskOuter", 0, 100) : 0),
            .rays_exposed = keys.flag("m_bUseToneMapRays"),
            .disc_exposed = keys.flag("m_bUseToneMapDisk")};
}

}  // namespace

void compile_new_light(const KeyReader& keys, Effects& effects) {
    enum class Mode : std::uint8_t { light, rays, both };

    if (same_name(keys.entity().classname(), "newLight_Dir"))
        return effects.godrays.push_back(compile_godrays(keys, true));
    const bool spot = same_name(keys.entity().classname(), "newLight_Spot");
    if (!spot && !same_name(keys.entity().classname(), "newLight_Point")) return;

    // In the mode "light", godrays that are enabled show all the same.
    const Mode mode = keys.choice("LightnGodRayMode", Mode::both);
    if (!spot) effects.godrays.push_back(compile_godrays(keys, false));
    if (mode == Mode::rays) return;
    const DynamicLight& lamp = effects.dynamic_lights.emplace_back(compile_lamp(keys, spot));
    if (keys.flag("_bounce")) effects.lights.push_back(bounce_of(lamp));
}

}  // namespace sconce
