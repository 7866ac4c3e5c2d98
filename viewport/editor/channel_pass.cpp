#include "viewport/editor/channel_pass.h"

#include "viewport/bindings.h"

namespace sconce {

void draw_channel(const Frame& frame, const ShadingInputs& inputs, const Texture* occlusion, GBuffer& buffer) {
    const ViewMode view = frame.state.view;
    if (view < ViewMode::albedo && view != ViewMode::false_color) return;
    inputs.bind();
    buffer.swap();
    if (occlusion != nullptr) occlusion->bind(unit::input);
    const Defines defines = Defines()
                                .with("SSAO", occlusion != nullptr)
                                .with("LIGHT_COUNT", view == ViewMode::light_count && frame.features.lights)
                                .with("ATLAS", view == ViewMode::shadow_atlas && frame.features.shadows);
    frame.use_screen("editor/channel.frag", defines).set("shown", static_cast<int>(view));
    frame.cover_screen();
}

}  // namespace sconce
