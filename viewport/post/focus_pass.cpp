#include "viewport/post/focus_pass.h"

#include <utility>
#include <vector>

#include "viewport/bindings.h"

namespace sconce {

void FocusPass::blur(const Frame& frame, const Texture& from, Target& between, Target& to, int reduction,
                     float stride) const {
    const glm::vec2 size(frame.view.size);
    const Program& program = frame.use_screen("post/gaussian.frag");
    const auto along = [&](const Texture& source, Target& target, const glm::vec2& step) {
        target.draw_into((frame.view.size + reduction - 1) / reduction);
        source.bind(unit::input);
        program.set("stride", step);
        frame.cover_screen();
    };
    along(from, between, {stride, 0});
    along(between.texture(), to, {0, stride * size.x / size.y});
}

void FocusPass::draw(const Frame& frame, GBuffer& buffer) {
    const Focus& focus = frame.state.ambience.focus;
    if (!focus.enabled || !frame.shows(Effect::focus)) return;
    const glm::vec4 settings(focus.distance, focus.sharp_range, focus.blurred_range, focus.amount);

    if (const glm::ivec2 half = (frame.view.size + 1) / 2; small_.size() != half) {
        small_ = Texture(GL_RGBA16F, half);
        near_ = Texture(GL_R16F, half);
        reduced_ = Framebuffer(std::vector<const Texture*>{&small_, &near_});
    }
    buffer.bind_inputs();
    reduced_.draw_into();
    frame.use_screen("post/focus_reduce.frag").set("focus", settings);
    frame.cover_screen();

    blur(frame, small_, medium_between_, medium_, 2, 1.2F / 1280);
    blur(frame, medium_.texture(), large_between_, large_, 4, 3.0F / 1280);
    blur(frame, near_, foreground_between_, foreground_, 4, 3.0F / 1280);

    buffer.swap();
    for (GLuint next = unit::input; const Texture* texture : {&std::as_const(small_), &medium_.texture(),
                                                              &large_.texture(), &foreground_.texture()})
        texture->bind(next++);
    frame.use_screen("post/focus.frag").set("focus", settings);
    frame.cover_screen();
}

}  // namespace sconce
