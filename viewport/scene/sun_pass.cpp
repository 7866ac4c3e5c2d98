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

SunPass::Result SunPass::update(const Frame& frame, const GpuScene::Disturbances& disturbances) {
    const BakedSpace& space = frame.scene.space();
    const Light* sun = space.sun();
    const glm::vec3 toward = sun != nullptr ? -sun->direction : glm::vec3(0, 0, 1);
    const glm::vec3 right = any_perpendicular(toward);
    const glm::mat3 axes(right, glm::cross(toward, right), toward);

    struct Block {
        glm::mat4 axes;
        std::array<glm::vec4, cascade_count> places;
        glm::vec4 color;
        glm::vec4 rows_drawn{0};
    } block{axes,
            {},
            sun != nullptr ? glm::vec4(head_on(*sun, arrival_at(*sun, {}).strength, *space.lighting), sun->spread)
                           : glm::vec4(0)};
    for (float half = nearest_half_width; glm::vec4 & place : block.places) {
        place = {glm::round(glm::vec3(frame.view.eye) * axes / (half / 2)) * (half / 2), half};
        half *= growth;
    }
    block_without_cascades_.fill(block);

    const int size = frame.quality.cascade_size;
    const ShaderFeatures& features = frame.features;
    const auto is_sunlit = [&, frustum = frame.view.frustum()](GpuScene::PlacedProp* placed) {
        return frustum.may_hold(placed->bounds) &&
               (light_of(*placed, frame)->sun_share > 0 || light_of(*placed, frame)->cubes.size() > 1);
    };
    const std::array<bool, 2> wanted{features.fixed_cascades && std::ranges::any_of(frame.scene.props(), is_sunlit),
                                     features.moving_cascades};
    block.rows_drawn = {wanted[0], wanted[1], 0, 0};
    block_.fill(block);
    if ((features.fixed_cascades || features.moving_cascades) && maps_.size().y != 2 * size) {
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
    const auto inputs = [&](const Buffer& own) -> ShaderInputs {
        return ShaderInputs().uniforms(uniform_block::sun, own).texture(unit::sun_maps, maps_);
    };
    return {.with_cascades = inputs(block_), .without_cascades = inputs(block_without_cascades_)};
}

}  // namespace sconce
