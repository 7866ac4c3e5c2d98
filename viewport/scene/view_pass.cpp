#include "viewport/scene/view_pass.h"

#include "viewport/scene/geometry_pass.h"
#include "viewport/scene/shading_pass.h"

namespace sconce {

ViewPass::Result ViewPass::draw(const Frame& frame, BlendedPass& blended, const SceneLight& light,
                                const std::optional<MirrorImage>& mirror) {
    frame.bind_view();
    const ShadingInputs shading{.scene = light,
                                .clusters = clusters_.assign(frame.view, light.visible_lights),
                                .fog = fog_.upload(frame),
                                .mirror = mirror};
    draw_geometry(frame, shading, buffer_);
    frame.mark("geometry");

    const Texture* occlusion = occlusion_.draw(frame, buffer_);
    frame.mark("occlusion");

    draw_shading(frame, shading, occlusion, buffer_);
    frame.mark("shading");

    blended.draw(frame, shading, buffer_);
    const bool has_key_surfaces = !frame.is_side_view && blended.draw_key_surfaces(frame, shading, buffer_);
    if (has_key_surfaces && occlusion != nullptr) draw_occlusion_only(frame, *occlusion_.draw(frame, buffer_), buffer_);
    frame.mark("blended");
    return {buffer_, occlusion, shading};
}

}  // namespace sconce
