#include "viewport/shader_features.h"

#include <algorithm>

#include "viewport/store/gpu_scene.h"
#include "viewport/store/probe_layout.h"

namespace sconce {
namespace {

bool shows_dynamic_lights(ViewMode view) {
    return view == ViewMode::lit || view == ViewMode::light || view == ViewMode::direct ||
           view == ViewMode::false_color || view == ViewMode::light_count || view == ViewMode::shadow_atlas;
}

Defines filter_defines(ShadowFilter filter) {
    return Defines()
        .with("FOUR_TAPS", filter == ShadowFilter::four_taps)
        .with("NINE_TAPS", filter == ShadowFilter::nine_taps)
        .with("POISSON", filter == ShadowFilter::poisson)
        .with("PCSS", filter == ShadowFilter::pcss);
}

}  // namespace

ShaderFeatures ShaderFeatures::of(const GpuScene& scene, const FrameState& state) {
    const Quality quality = Quality::of(state.preset);
    const auto shows = [&](Effect effect) { return quality.shows(effect, state); };
    const Ambience& ambience = state.ambience;
    const SceneTraits& traits = scene.traits();
    ShaderFeatures own;

    if (quality.highlights && !is_white(state.view)) own.terms = traits.terms;
    own.occlusion = shows(Effect::occlusion) && (ambience.occlusion.enabled || scene.switchable().occlusion);
    own.mirror = shows(Effect::mirror);
    if (state.view == ViewMode::probes || (state.view == ViewMode::lit && traits.reflections))
        own.probe_arrays = static_cast<int>(scene.probe_layout().arrays.size());

    for (const DynamicLight& light : ambience.lights) {
        if (!shows_dynamic_lights(state.view)) break;
        own.lights = true;
        own.cookies |= light.cookie && light.cookie->image;
        own.spots |= light.cone.has_value();
        own.lights_for_props_only |= light.props_only;
        own.ambient_lights |= light.ambient != glm::vec3(0);
        own.shadows |= light.shadow && shows(Effect::shadows);
    }
    own.tinted_shadows = own.shadows && traits.translucent_casters;
    own.shadow_filter = ambience.shadows.filter.value_or(quality.shadow_filter);

    const bool cascades = scene.space().sun() != nullptr && quality.cascade_size > 0 && ambience.shadows.sun_cascades &&
                          shows(Effect::shadows) && needs_bake(state.view);
    own.fixed_cascades = cascades && traits.props;
    own.moving_cascades = cascades && traits.moving_props && state.view != ViewMode::indirect;

    const std::vector<FogVolume>& volumes = ambience.fog_volumes;
    own.fog = shows(Effect::fog) && (ambience.fog.enabled || scene.switchable().fog || !volumes.empty());
    own.fog_volumes = own.fog && !volumes.empty();
    own.one_fog_volume = own.fog && volumes.size() == 1;
    own.fog_noise =
        own.fog && std::ranges::any_of(volumes, [](const FogVolume& volume) { return volume.noise_contrast > 0; });
    return own;
}

Defines ShaderFeatures::light_defines() const {
    return Defines()
        .with("LIGHTS", lights)
        .with("COOKIES", cookies)
        .with("SPOTS", spots)
        .with("PROPS_ONLY", lights_for_props_only)
        .with("AMBIENTS", ambient_lights)
        .with("SHADOWS", shadows)
        .with("TINTS", tinted_shadows)
        .with(shadows ? filter_defines(shadow_filter) : Defines());
}

Defines ShaderFeatures::world_sun_defines() const {
    return moving_cascades ? filter_defines(shadow_filter).with("MOVING_CASCADES") : Defines();
}

Defines ShaderFeatures::prop_sun_defines() const {
    if (!fixed_cascades) return {};
    return filter_defines(shadow_filter).with("FIXED_CASCADES").with("MOVING_CASCADES", moving_cascades);
}

Defines ShaderFeatures::fog_defines() const {
    return Defines()
        .with("FOG", fog)
        .with("FOG_VOLUMES", fog_volumes)
        .with("ONE_FOG_VOLUME", one_fog_volume)
        .with("FOG_NOISE", fog_noise);
}

Defines ShaderFeatures::probe_defines() const {
    static_assert(ProbeLayout::max_arrays == 4);
    return Defines()
        .with("PROBES", probe_arrays >= 1)
        .with("PROBES2", probe_arrays >= 2)
        .with("PROBES3", probe_arrays >= 3)
        .with("PROBES4", probe_arrays >= 4);
}

}  // namespace sconce
