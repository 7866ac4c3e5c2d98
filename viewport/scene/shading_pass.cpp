#include "viewport/scene/shading_pass.h"

#include "viewport/bindings.h"
#include "viewport/scene/surfaces.h"

namespace sconce {
namespace {

/// Those that any material of the scene needs.
Defines all_lighting_terms(const Frame& frame) {
    Material all;
    const auto add = [&](const Material& own) {
        if (own.phong) all.phong.emplace();
        if (own.physical) all.physical.emplace();
        if (own.rim) all.rim.emplace();
        if (own.diffuse_warp || own.specular_warp) all.diffuse_warp = own.albedo;
    };
    for (const GpuScene::MaterialBatch& group : frame.gpu.scene.batches()) add(*group.material);
    for (const GpuScene::PlacedProp* placed : frame.gpu.scene.props()) {
        for (const Mesh& mesh : placed->prop.model->meshes) add(*mesh.material);
    }
    return lighting_terms(all, frame);
}

void shade(const Frame& frame, GBuffer& buffer, Defines defines, const Texture* occlusion, float direct_share) {
    if (defines.with("SSAO", occlusion != nullptr).empty()) return;
    buffer.turn();
    if (occlusion != nullptr) occlusion->bind(unit::input);
    frame.use_screen("scene/shading.frag", defines).set("direct_share", direct_share);
    frame.cover_screen();
}

}  // namespace

void draw_shading(const Frame& frame, GBuffer& buffer, const Texture* occlusion) {
    const Defines terms = frame.lights.empty() ? Defines() : all_lighting_terms(frame);
    shade(frame, buffer, Defines(frame.lights).with(terms).with(frame.fog), occlusion,
          frame.state.ambience.occlusion.direct_share);
}

void draw_occlusion_only(const Frame& frame, GBuffer& buffer, const Texture& occlusion) {
    shade(frame, buffer, {}, &occlusion, 0);
}

}  // namespace sconce
