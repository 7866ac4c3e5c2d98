#include "viewport/post/display_pass.h"

#include <utility>

#include "viewport/bindings.h"

namespace sconce {

const Target& DisplayPass::draw(const Frame& frame, const Texture& light, const Texture* bloom) {
    const bool graded = frame.state.view == ViewMode::lit && !frame.state.grades.empty();
    if (graded && std::exchange(grades_, frame.state.grades) != frame.state.grades) {
        const Lut lut = blend(grades_);
        if (lut_.size().x != lut.size) lut_ = Texture(GL_TEXTURE_3D, GL_RGBA32F, glm::ivec3(lut.size));
        lut_.write(GL_RGB, GL_FLOAT, lut.entries.data());
    }
    target_.draw_into(frame.view.size);
    light.bind(0);
    lut_.bind(1);
    if (bloom != nullptr) bloom->bind(unit::input);
    const Defines defines = Defines()
                                .with("GRADED", graded)
                                .with("BLOOM", bloom != nullptr)
                                .with("LUMA", frame.shows(Effect::fxaa))
                                .with("DITHER", frame.shows(Effect::dither));
    frame.use_screen("post/display.frag", defines).set("bloom", frame.state.ambience.tonemap.bloom);
    frame.cover_screen();
    return target_;
}

}  // namespace sconce
