#include "viewport/scene/shading_pass.h"

#include "viewport/bindings.h"

namespace sconce {
namespace {

void shade(const Frame& frame, Defines defines, const Texture* occlusion, float direct_share, GBuffer& buffer) {
    buffer.swap();
    (occlusion != nullptr ? *occlusion : frame.gpu.blank).bind(unit::input);
    defines.with("SSAO", frame.features.occlusion);
    frame.use_screen("scene/shading.frag", defines).set("direct_share", direct_share);
    frame.cover_screen();
}

}  // namespace

void draw_shading(const Frame& frame, const ShadingInputs& inputs, const Texture* occlusion, GBuffer& buffer) {
    Defines defines;
    if (inputs.any_lights()) defines.with(frame.features.light_defines()).with(frame.features.terms.defines());
    if (inputs.fog.any) defines.with(frame.features.fog_defines());
    if (defines.empty() && occlusion == nullptr) return;
    inputs.bind();
    frame.gpu.materials.warps().bind(unit::warps);
    shade(frame, defines, occlusion, frame.state.ambience.occlusion.direct_share, buffer);
}

void draw_occlusion_only(const Frame& frame, const Texture& occlusion, GBuffer& buffer) {
    shade(frame, {}, &occlusion, 0, buffer);
}

}  // namespace sconce
