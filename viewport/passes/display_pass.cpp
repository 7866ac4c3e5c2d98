#include "viewport/passes/display_pass.h"

namespace sconce {

const Target& DisplayPass::draw(Frame& frame, const Texture& light, float exposure) {
    const bool graded = frame.state.view == ViewMode::lit && !frame.state.grades.empty();
    if (graded && std::exchange(grades_, frame.state.grades) != frame.state.grades) {
        const Lut lut = blend(grades_);
        if (lut_.size().x != lut.size) lut_ = Texture(GL_TEXTURE_3D, GL_RGBA32F, glm::ivec3(lut.size));
        lut_.write(GL_RGB, GL_FLOAT, lut.entries.data());
    }
    const Program& program = graded ? graded_ : plain_;
    program.set("exposure", exposure);
    target_.draw_into(frame.size);
    light.bind(0);
    lut_.bind(1);
    frame.cover_screen(program);
    return target_;
}

}  // namespace sconce
