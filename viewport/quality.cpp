#include "viewport/quality.h"

namespace sconce {

Quality Quality::of(Preset preset) {
    using enum Effect;
    switch (preset) {
        case Preset::potato:
            return {{mirror, godrays, bloom, occlusion, focus, motion_blur, fxaa, grain, dither}, false, false};
        case Preset::low:
            return {.lacking = {mirror, occlusion, focus, motion_blur, fxaa, grain, dither}, .cascade_size = 512};
        case Preset::medium: return {{}, true, true, 1, ShadowFilter::four_taps, 4096, 12, 1024, 8, 2, 3};
        case Preset::high: return {{}, true, true, 4, ShadowFilter::nine_taps, 4096, 24, 1024, 16, 2, 2};
        case Preset::insane: break;
    }
    return {{}, true, true, 16, ShadowFilter::pcss, 8192, 48, 2048, 32, 1, 1};
}

}  // namespace sconce
