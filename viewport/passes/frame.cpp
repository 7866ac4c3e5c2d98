#include "viewport/passes/frame.h"

namespace sconce {

void Frame::draw(const Batch& batch, GLenum primitive) {
    batch.draw(mesh_layout, primitive);
    ++draw_calls;
}

void Frame::cover_screen(const Program& program) {
    program.use();
    no_vertices.use();
    glDrawArrays(GL_TRIANGLES, 0, 3);
    ++draw_calls;
}

ViewBlock ViewBlock::of(const FrameState& state, const glm::ivec2& size) {
    const double aspect = static_cast<double>(size.x) / size.y;
    const Camera at_origin{glm::dvec3(0), state.camera.angles, state.camera.fov};
    return {at_origin.view_projection(aspect),
            glm::dmat4(at_origin.view_directions(aspect)),
            state.camera.position,
            static_cast<float>(state.time),
            {size, 0, 0}};
}

}  // namespace sconce
