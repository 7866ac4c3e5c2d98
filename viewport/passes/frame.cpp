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

void Frame::bind_view() {
    struct Block {
        glm::mat4 to_clip;  ///< From the offset to the eye, which keeps its precision far from the origin.
        glm::mat4 directions;
        glm::vec3 eye;
        float time;
        glm::vec4 size;
    };
    const double aspect = static_cast<double>(size.x) / size.y;
    const Camera at_origin{glm::dvec3(0), state.camera.angles, state.camera.fov};
    const Block block{at_origin.view_projection(aspect),
                      glm::dmat4(at_origin.view_directions(aspect)),
                      state.camera.position,
                      static_cast<float>(state.time),
                      {size, 0, 0}};
    view.write(0, std::as_bytes(std::span(&block, 1)));
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, view.name());
}

}  // namespace sconce
