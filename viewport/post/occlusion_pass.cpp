#include "viewport/post/occlusion_pass.h"

#include <cmath>
#include <vector>

#include "viewport/bindings.h"

namespace sconce {
namespace {

/// Evenly spread over a hemisphere, since each is flipped to the normal's side anyway, and from 0.5 to 1 long.
std::vector<glm::vec3> sample_offsets(int count) {
    std::vector<glm::vec3> offsets;
    for (int i = 0; i < count; ++i) {
        const auto index = static_cast<float>(i);
        const float z = (index + 0.5F) / static_cast<float>(count);
        const glm::vec2 round =
            glm::vec2(std::cos(index * 2.3999632F), std::sin(index * 2.3999632F)) * std::sqrt(1 - z * z);
        offsets.push_back(glm::vec3(round, z) * (0.5F + glm::fract(index * 0.7548777F + 0.5F) / 2));
    }
    return offsets;
}

}  // namespace

const Texture* OcclusionPass::draw(const Frame& frame, const GBuffer& buffer) {
    if (!frame.shows_occlusion()) return nullptr;
    const Occlusion& settings = frame.state.ambience.occlusion;
    const int reduction = frame.quality.occlusion_reduction;
    const auto reduced = [&](int factor) { return (frame.view.size + factor - 1) / factor; };

    buffer.bind_inputs();
    depth_.draw_into(reduced(2 * reduction));
    frame.use_screen("post/ssao_depth.frag").set("depth_reduction", static_cast<float>(2 * reduction));
    frame.cover_screen();

    occlusion_.draw_into(reduced(reduction));
    depth_.texture().bind(unit::input);
    const Program& program = frame.use_screen("post/ssao.frag");
    program.set("depth_reduction", static_cast<float>(2 * reduction));
    program.set("reduction", static_cast<float>(reduction));
    program.set("sample_count", frame.quality.occlusion_samples);
    program.set("offsets", sample_offsets(frame.quality.occlusion_samples));
    program.set("radii", glm::vec2(settings.tight_radius, settings.wide_radius));
    program.set("curve", glm::vec3(settings.full_depth, settings.no_depth, settings.power));
    program.set("strength", settings.strength);
    program.set("screen_cap", settings.screen_cap);
    frame.cover_screen();

    const auto blur = [&](const Target& from, Target& to, const glm::vec2& axis) {
        to.draw_into(reduced(reduction));
        from.texture().bind(unit::input);
        frame.use_screen("post/ssao_blur.frag").set("axis", axis);
        frame.cover_screen();
    };
    blur(occlusion_, half_blurred_, {1, 0});
    blur(half_blurred_, occlusion_, {0, 1});
    return &occlusion_.texture();
}

}  // namespace sconce
