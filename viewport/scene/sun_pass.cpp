#include "viewport/scene/sun_pass.h"

#include <algorithm>
#include <tuple>

#include "entities/scene/arrival.h"
#include "viewport/bindings.h"
#include "viewport/scene/casters.h"
#include "viewport/scene/prop_uniforms.h"

namespace sconce {
namespace {

constexpr float nearest_half_width = 160;
constexpr float growth = 3;
constexpr float depth_range = 65536;  // As in lib/sun.glsl.

}  // namespace

bool SunPass::Cascade::may_hold(const Bounds& box) const {
    const Bounds local = box.transformed(glm::dmat4(glm::transpose(axes)));
    return local.overlaps({{glm::vec2(place) - place.w, -1e9}, {glm::vec2(place) + place.w, 1e9}});
}

void SunPass::draw(const Frame& frame, int row, int index, const Cascade& cascade) {
    const int size = frame.quality.cascade_size;
    glClearTexSubImage(maps_.name(), 0, index * size, row * size, 0, size, size, 1, GL_DEPTH_COMPONENT, GL_FLOAT,
                       nullptr);
    framebuffer_.draw_into();
    glViewport(index * size, row * size, size, size);

    const auto& [right, up, toward] = std::tie(cascade.axes[0], cascade.axes[1], cascade.axes[2]);
    glm::mat4 to_clip = glm::transpose(glm::mat3(right / cascade.place.w, up / cascade.place.w, toward / depth_range));
    to_clip[3].z = 0.5F;
    draw_casters(
        frame,
        {cascade.axes * glm::vec3(cascade.place), to_clip, [&](const Bounds& box) { return cascade.may_hold(box); }},
        {row == 0, row == 0, row == 1});
    drawn_[row][index] = cascade;
    ++frame.stats.shadow_maps_updated;
}

void SunPass::update(Frame& frame, const GpuScene::Disturbances& disturbances) {
    const BakedSpace& space = frame.gpu.scene.space();
    const Light* sun = space.sun();
    const glm::vec3 toward = sun != nullptr ? -sun->direction : glm::vec3(0, 0, 1);
    const glm::vec3 right = any_perpendicular(toward);
    const glm::mat3 axes(right, glm::cross(toward, right), toward);

    struct Block {
        glm::mat4 axes;
        std::array<glm::vec4, cascade_count> places;
        glm::vec4 color;
    } block{axes,
            {},
            sun != nullptr ? glm::vec4(head_on(*sun, arrival_at(*sun, {}).strength, *space.lighting), sun->spread)
                           : glm::vec4(0)};
    for (float half = nearest_half_width; glm::vec4 & place : block.places) {
        place = {glm::round(glm::vec3(frame.view.eye) * axes / (half / 2)) * (half / 2), half};
        half *= growth;
    }
    block_.fill_uniforms(uniform_block::sun, block);

    const int size = frame.quality.cascade_size;
    const bool shown = sun != nullptr && size > 0 && frame.state.ambience.shadows.sun_cascades &&
                       frame.shows(Effect::shadows) && needs_bake(frame.state.view);
    const auto is_sunlit = [&, frustum = frame.view.frustum()](GpuScene::PlacedProp* placed) {
        return frustum.may_hold(placed->bounds) &&
               (light_of(*placed, frame)->sun_share > 0 || light_of(*placed, frame)->cubes.size() > 1);
    };
    const bool for_world = frame.state.view != ViewMode::indirect;
    const std::array<bool, 2> wanted{shown && std::ranges::any_of(frame.gpu.scene.props(), is_sunlit),
                                     shown && for_world && has_moving_casters(frame.gpu.scene)};
    if ((wanted[0] || wanted[1]) && maps_.size().y != 2 * size) {
        maps_ = Texture(GL_DEPTH_COMPONENT32F, {cascade_count * size, 2 * size});
        framebuffer_ = Framebuffer({}, &maps_);
        drawn_ = {};
    }
    for (int row = 0; row < 2; ++row) {
        for (int i = 0; i < cascade_count; ++i) {
            const auto touches = [&](const Bounds& box) { return drawn_[row][i].may_hold(box); };
            if (std::ranges::any_of(row == 0 ? disturbances.fixed : disturbances.moving, touches)) drawn_[row][i] = {};
            if (const Cascade cascade{axes, block.places[i]}; wanted[row] && drawn_[row][i] != cascade)
                draw(frame, row, i, cascade);
        }
    }
    maps_.bind(unit::sun_maps);
    frame.sun = Defines().with("FIXED_CASCADES", wanted[0]).with("MOVING_CASCADES", wanted[1]);
    if (!frame.sun.empty()) frame.sun.with(frame.shadow_filter());
}

}  // namespace sconce
