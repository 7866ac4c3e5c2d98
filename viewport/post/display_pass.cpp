#include "viewport/post/display_pass.h"

#include <utility>

#include "viewport/bindings.h"

namespace sconce {

namespace {

void upload(const Lut& lut, Texture& texture) {
    if (texture.size().x != lut.size) texture = Texture(GL_TEXTURE_3D, GL_RGBA32F, glm::ivec3(lut.size));
    texture.write(GL_RGB, GL_FLOAT, lut.entries.data());
}

}  // namespace

const Program& DisplayPass::use(const Frame& frame, const Texture& light, const Texture* bloom,
                                const Defines& defines) {
    const DisplayLut* display = frame.state.view == ViewMode::lit ? frame.state.display.get() : nullptr;
    if (display != nullptr && std::exchange(display_, frame.state.display).get() != display)
        upload(display->table, display_lut_);
    light.bind(0);
    lut_.bind(1);
    display_lut_.bind(2);
    (bloom != nullptr ? *bloom : frame.gpu.blank).bind(unit::input);
    const Program& program = frame.use_screen(
        "post/display.frag",
        Defines(defines).with("BLOOM", frame.shows(Effect::bloom)).with("DISPLAY_LUT", display != nullptr));
    program.set("bloom", frame.state.ambience.tonemap.bloom);
    if (display != nullptr) program.set("shaper", glm::vec2(display->low, display->high));
    return program;
}

const Target& DisplayPass::draw(const Frame& frame, const Texture& light, const Texture* bloom, const GradeAids& aids) {
    const bool graded = frame.state.view == ViewMode::lit && !frame.state.grades.empty();
    if (graded && std::exchange(grades_, frame.state.grades) != frame.state.grades) upload(blend(grades_), lut_);
    target_.draw_into(frame.view.size);
    const Defines defines = Defines()
                                .with("GRADED", graded)
                                .with("CLIPPING", aids.clipping)
                                .with("LUMA", frame.shows(Effect::fxaa))
                                .with("DITHER", frame.shows(Effect::dither));
    use(frame, light, bloom, defines).set("wipe", aids.wipe);
    frame.cover_screen();
    return target_;
}

const Target& DisplayPass::draw_ungraded(const Frame& frame, const Texture& light, const Texture* bloom,
                                         const glm::ivec2& size) {
    ungraded_.draw_into(size);
    use(frame, light, bloom, Defines());
    frame.cover_screen();
    return ungraded_;
}

}  // namespace sconce
