#include "viewport/quality.h"

namespace sconce {

Quality Quality::of(Preset preset) {
    using enum Effect;
    switch (preset) {
        case Preset::potato:
            return {.lacking = {mirror, godrays, bloom, occlusion, focus, motion_blur, fxaa, grain, dither},
                    .bump_maps = false,
                    .highlights = false};
        case Preset::low:
            return {.lacking = {mirror, occlusion, focus, motion_blur, fxaa, grain, dither}, .cascade_size = 512};
        case Preset::medium:
            return {.shadow_filter = ShadowFilter::four_taps,
                    .atlas_size = 4096,
                    .shadow_updates = 12,
                    .cascade_size = 1024,
                    .mirror_reduction = 3};
        case Preset::high:
            return {.anisotropy = 4,
                    .shadow_filter = ShadowFilter::nine_taps,
                    .atlas_size = 4096,
                    .shadow_updates = 24,
                    .cascade_size = 1024,
                    .occlusion_samples = 16,
                    .mirror_reduction = 2};
        case Preset::insane: break;
    }
    return {.anisotropy = 16,
            .shadow_filter = ShadowFilter::pcss,
            .atlas_size = 8192,
            .shadow_updates = 48,
            .cascade_size = 2048,
            .occlusion_samples = 32,
            .occlusion_reduction = 1,
            .mirror_reduction = 1};
}

bool Quality::shows(Effect effect, const FrameState& state) const {
    const bool suits_view = state.view == ViewMode::lit || effect == Effect::shadows ||
                            (effect == Effect::occlusion && state.view == ViewMode::occlusion);
    return suits_view && !lacking.contains(effect) && !state.switched_off.contains(effect);
}

}  // namespace sconce
