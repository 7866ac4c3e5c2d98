#include "viewport/post/bloom_pass.h"

#include <algorithm>
#include <tuple>

#include "viewport/bindings.h"

namespace sconce {

const Texture* BloomPass::draw(const Frame& frame, const Texture& light) {
    constexpr int width = 320;
    if (frame.state.ambience.tonemap.bloom <= 0 || !frame.shows(Effect::bloom)) return nullptr;
    const glm::ivec2 full = frame.view.size;
    const glm::ivec2 size(width, std::clamp((width * full.y + full.x / 2) / full.x, 1, 8 * width));
    const glm::vec2 texel = 1.0F / glm::vec2(size);

    bloom_.draw_into(size);
    light.bind(0);
    const Program& reduce = frame.use_screen("post/bloom_reduce.frag");
    reduce.set("taps", std::clamp((full.x + width) / (2 * width), 1, 6));
    reduce.set("texel", texel);
    frame.cover_screen();

    for (const auto& [from, to, stride] :
         {std::tuple(&bloom_, &between_, glm::vec2(texel.x, 0)), {&between_, &bloom_, {0, texel.y}}}) {
        to->draw_into(size);
        from->texture().bind(unit::input);
        frame.use_screen("post/bloom_blur.frag").set("stride", stride);
        frame.cover_screen();
    }
    return &bloom_.texture();
}

}  // namespace sconce
