#include "viewport/post/finish_pass.h"

namespace sconce {

const Target* FinishPass::draw(const Frame& frame, const Target& picture) {
    const float grain = frame.state.ambience.film.grain;
    const Defines defines =
        Defines().with("FXAA", frame.shows(Effect::fxaa)).with("GRAIN", grain > 0 && frame.shows(Effect::grain));
    if (defines.empty() && picture.texture().size() == frame.view.size) return nullptr;
    target_.draw_into(frame.view.size);
    picture.texture().bind(0);
    frame.use_screen("post/finish.frag", defines).set("grain", grain);
    frame.cover_screen();
    return &target_;
}

}  // namespace sconce
