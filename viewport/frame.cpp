#include "viewport/frame.h"

#include "viewport/bindings.h"

namespace sconce {

glm::mat4 View::to_clip(double near) const {
    return glm::dmat4(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, near, 0) * glm::dmat4(glm::inverse(directions));
}

bool Frame::shows(Effect effect) const {
    const bool suits_view = state.view == ViewMode::lit || effect == Effect::shadows ||
                            (effect == Effect::occlusion && state.view == ViewMode::occlusion);
    return suits_view && !quality.lacking.contains(effect) && !state.switched_off.contains(effect);
}

Defines Frame::shadow_filter() const {
    const ShadowFilter filter = state.ambience.shadows.filter.value_or(quality.shadow_filter);
    return Defines()
        .with("FOUR_TAPS", filter == ShadowFilter::four_taps)
        .with("NINE_TAPS", filter == ShadowFilter::nine_taps)
        .with("POISSON", filter == ShadowFilter::poisson)
        .with("PCSS", filter == ShadowFilter::pcss);
}

void Frame::bind_view() const {
    struct Block {
        glm::mat4 to_clip, directions;
        glm::vec4 eye_and_time, size_and_exposure, mirror;
    };
    const Plane plane = view.mirror.value_or(Plane());
    gpu.view.fill_uniforms(uniform_block::view, Block{view.to_clip(),
                                                      glm::dmat4(view.directions),
                                                      {view.eye, state.time},
                                                      {view.size, exposure, 0},
                                                      {plane.normal, -plane.offset}});
}

void Frame::draw(const Batch& batch, GLenum primitive) const {
    batch.draw(gpu.mesh_layout, primitive);
    ++stats.draw_calls;
}

void Frame::cover_screen() const {
    gpu.no_vertices.use();
    glDrawArrays(GL_TRIANGLES, 0, 3);
    ++stats.draw_calls;
}

}  // namespace sconce
