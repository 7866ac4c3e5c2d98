#include "viewport/frame.h"

#include "viewport/bindings.h"
#include "viewport/pass_timer.h"

namespace sconce {

// Of the format and the `shape_code` of the pictures that it stands in for, or a driver might compile for it after all.
Gpu::Gpu() : blank(GL_RGBA16F, {3, 3}) {
    glClearTexImage(blank.name(), 0, GL_RGBA, GL_FLOAT, nullptr);
}

glm::mat4 View::to_clip(double near) const {
    return glm::dmat4(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, near, 0) * glm::dmat4(glm::inverse(directions));
}

Frame Frame::side_view(const FrameState& side_state, const View& side) const {
    return {.state = side_state,
            .scene = scene,
            .gpu = gpu,
            .stats = stats,
            .features = features,
            .view = side,
            .quality = Quality::of(Preset::low),
            .exposure = exposure,
            .is_side_view = true};
}

void Frame::mark(std::string_view pass) const {
    if (timer != nullptr) timer->mark(pass);
}

void Frame::bind_view() const {
    struct Block {
        glm::mat4 to_clip, directions;
        glm::vec4 eye_and_time, size_and_exposure, mirror;
    };
    // Mesa's software renderer clips by a distance that a shader writes, even while that is not enabled.
    const glm::vec4 keeps_everything(0, 0, 0, 1);
    const glm::vec4 mirror = view.mirror ? glm::vec4(view.mirror->normal, -view.mirror->offset) : keeps_everything;
    gpu.view.fill(
        Block{view.to_clip(), glm::dmat4(view.directions), {view.eye, state.time}, {view.size, exposure, 0}, mirror});
    glBindBufferBase(GL_UNIFORM_BUFFER, uniform_block::view, gpu.view.name());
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
