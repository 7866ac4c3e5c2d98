#include "viewport/passes/exposure_pass.h"

#include "viewport/auto_exposure.h"

namespace sconce {

float ExposurePass::draw(Frame& frame, const Texture& light) {
    const FrameState& state = frame.state;
    if (!needs_bake(state.view) || state.view == ViewMode::false_color) return exposure_ = goal_ = 1;
    if (state.exposure) return exposure_ = goal_ = *state.exposure;
    goal_ = measure(frame, light);
    return exposure_ = state.elapsed && exposure_ > 0 ? adapted_exposure(exposure_, goal_, *state.elapsed) : goal_;
}

float ExposurePass::measure(Frame& frame, const Texture& light) {
    constexpr glm::ivec2 grid(128, 72);
    samples_.draw_into(grid);
    light.bind(0);
    frame.cover_screen(program_);
    std::vector<float> luminances(static_cast<std::size_t>(grid.x) * grid.y);
    samples_.texture().read(GL_RED, GL_FLOAT, std::as_writable_bytes(std::span(luminances)));
    return settled_exposure(std::move(luminances), frame.state.exposure_range);
}

}  // namespace sconce
