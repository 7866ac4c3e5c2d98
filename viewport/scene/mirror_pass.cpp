#include "viewport/scene/mirror_pass.h"

#include "viewport/bindings.h"
#include "viewport/scene/geometry_pass.h"
#include "viewport/scene/shading_pass.h"

namespace sconce {

std::optional<View> MirrorPass::view_for(const Frame& frame, const BlendedPass& blended) {
    const std::optional<Plane> plane = frame.shows(Effect::mirror) ? blended.mirror_plane(frame.view) : std::nullopt;
    if (!plane) return std::nullopt;
    const View& own = frame.view;
    const glm::dmat3 flip = glm::dmat3(1) - 2.0 * glm::outerProduct(plane->normal, plane->normal);
    return View{own.eye - 2 * plane->distance(own.eye) * plane->normal, flip * own.directions,
                glm::max(own.size / frame.quality.mirror_reduction, 1), plane};
}

void MirrorPass::draw(Frame& frame, const View& view, std::span<const VisibleLight> visible, LightPass& lights,
                      BlendedPass& blended) {
    Frame side = frame;
    side.view = view;
    side.quality = Quality::of(Preset::low);
    side.bind_view();
    fog_.upload(side);
    lights.cluster(side, visible);
    draw_geometry(side, buffer_, false);
    draw_shading(side, buffer_, nullptr);
    blended.draw(side, buffer_);
    buffer_.light().bind(unit::mirror);
    frame.mirror = view.mirror;
}

}  // namespace sconce
