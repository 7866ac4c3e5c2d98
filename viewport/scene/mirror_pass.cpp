#include "viewport/scene/mirror_pass.h"

namespace sconce {

std::optional<View> MirrorPass::view_for(const Frame& frame, const BlendedPass& blended) {
    const std::optional<Plane> plane = frame.features.mirror ? blended.mirror_plane(frame.view) : std::nullopt;
    if (!plane) return std::nullopt;
    const View& own = frame.view;
    const glm::dmat3 flip = glm::dmat3(1) - 2.0 * glm::outerProduct(plane->normal, plane->normal);
    return View{own.eye - 2 * plane->distance(own.eye) * plane->normal, flip * own.directions,
                glm::max(own.size / frame.quality.mirror_reduction, 1), plane};
}

MirrorImage MirrorPass::draw(const Frame& frame, const View& view, BlendedPass& blended, const SceneLight& light) {
    return {*view.mirror, &view_.draw(frame.side_view(frame.state, view), blended, light).buffer.light()};
}

}  // namespace sconce
