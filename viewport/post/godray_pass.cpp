#include "viewport/post/godray_pass.h"

#include <algorithm>
#include <cmath>
#include <string_view>
#include <tuple>

#include "viewport/bindings.h"

namespace sconce {
namespace {

constexpr int reduction = 4;
/// The tangent of the angle that the sun's glow spans each way, and the share of a lamp's range that its glow does.
constexpr float sun_glow = 0.5F;
constexpr float lamp_glow = 0.12F;
/// On the screen, in halves of its width.
constexpr float screen_glow = 0.3F;
constexpr double lamp_radius = 6;

/// From 0 for a source that the level hides, to 1 once a fair part shows. The sun shows wherever the sky near it does.
float openness(const Godrays& rays, const View& view, const Obstacles& obstacles) {
    const bool sun = rays.source == Godrays::Source::sun;
    const int count = sun ? 48 : 12;
    const glm::dvec3 toward = glm::normalize(glm::dvec3(rays.position) - (sun ? glm::dvec3(0) : view.eye));
    const glm::dvec3 right = any_perpendicular(toward);
    int seen = 0;
    const int enough = sun ? 3 : 6;
    for (int i = 0; i < count && seen < enough; ++i) {
        const glm::dvec3 off = (right * std::cos(i * 2.39996) + glm::cross(toward, right) * std::sin(i * 2.39996)) *
                               std::sqrt(1.0 * i / count);
        seen += sun ? obstacles.sees_sky({view.eye, glm::normalize(toward + off * (0.6 * sun_glow))})
                    : obstacles.is_clear(view.eye, glm::dvec3(rays.position) + off * lamp_radius);
    }
    return static_cast<float>(seen) / static_cast<float>(enough);
}

}  // namespace

void GodrayPass::draw_source(const Frame& frame, const GBuffer& buffer, const Godrays& rays) {
    const View& view = frame.view;
    const bool sun = rays.source == Godrays::Source::sun;
    const bool in_world = rays.source == Godrays::Source::lamp_in_world;
    const glm::vec3 offset = sun ? rays.position : rays.position - glm::vec3(view.eye);
    const glm::vec4 clip = view.to_clip() * glm::vec4(offset, 1);
    if (!(clip.w > (sun ? 0.01F : 4))) return;

    const glm::vec2 source = glm::vec2(clip) / clip.w;
    float fade = 1 - glm::smoothstep(0.9F, 1.6F, std::max(std::abs(source.x), std::abs(source.y)));
    if (rays.source == Godrays::Source::lamp_on_screen)
        fade *= 1 - glm::smoothstep(2.0F, 3.0F, glm::length(offset) / rays.range);
    if (fade > 0) fade *= openness(rays, view, frame.scene.space().obstacles);
    if (!(fade > 0)) return;

    const auto zoom = static_cast<float>(1 / glm::length(view.directions[0]));
    const float size = sun ? sun_glow * zoom : in_world ? lamp_glow * rays.range * zoom / clip.w : screen_glow;
    const float glow = std::max(size * rays.spread, 1e-3F);
    const float disc = 2 * rays.disc_radius * (in_world ? size / screen_glow : 1);
    const float reach = std::min(rays.density * 0.9F, 1.0F);
    const float extent = std::max(glow * (in_world ? 1.5F : 2 + 3 * rays.density), disc);
    const float nearness = sun ? 0 : 1 / std::max(clip.w - static_cast<float>(lamp_radius), 1.0F);
    const auto use = [&](std::string_view shader) -> const Program& {
        const Program& program = frame.use_screen(shader);
        program.set("source", source);
        program.set("source_nearness", nearness);
        program.set("glow_radius", std::max(glow, disc));
        program.set("reduction", float{reduction});
        return program;
    };

    const glm::ivec2 reduced = (view.size + reduction - 1) / reduction;
    buffer.bind_inputs();
    mask_.draw_into(reduced);
    use("post/godray_mask.frag");
    frame.cover_screen();
    for (const auto& [from, to, share] : {std::tuple(&mask_, &coarse_, reach), {&coarse_, &shafts_, reach / 6}}) {
        to->draw_into(reduced);
        from->texture().bind(unit::input);
        use("post/godray_blur.frag").set("reach", share);
        frame.cover_screen();
    }

    const auto gain = [&](bool exposed) { return fade / (exposed ? 1 : std::max(frame.exposure, 1e-6F)); };
    const Program& program = use("post/godray_add.frag");
    program.set("ray_color", rays.color * (rays.spread > 0 ? 0.3F * rays.gain * gain(rays.rays_exposed) : 0));
    program.set("weight", rays.weight);
    program.set("extent", extent);
    program.set("front", in_world ? 1 / std::max(clip.w - lamp_glow * rays.range / 2, 0.5F) : 1e3F);
    program.set("disc_radii", glm::vec2(rays.disc_core, 1) * disc);
    program.set("core_color", rays.core_color * gain(rays.disc_exposed));
    program.set("ring_color", rays.ring_color * gain(rays.disc_exposed));

    const glm::vec2 pixels(view.size);
    const auto corner = [&](float side) {
        return glm::ivec2(
            glm::clamp(((source + 1.0F) * pixels + side * extent * pixels.x) / 2.0F + side, glm::vec2(0), pixels));
    };
    glScissor(corner(-1).x, corner(-1).y, corner(1).x - corner(-1).x, corner(1).y - corner(-1).y);
    buffer.draw_into();
    shafts_.texture().bind(unit::input);
    mask_.texture().bind(unit::input + 1);
    glEnable(GL_SCISSOR_TEST);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    frame.cover_screen();
    glDisable(GL_BLEND);
    glDisable(GL_SCISSOR_TEST);
}

void GodrayPass::draw(const Frame& frame, const GBuffer& buffer) {
    for (const Godrays& rays : frame.state.ambience.godrays) {
        if (rays.enabled && frame.shows(Effect::godrays)) draw_source(frame, buffer, rays);
    }
}

}  // namespace sconce
