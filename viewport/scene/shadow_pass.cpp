#include "viewport/scene/shadow_pass.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <functional>
#include <optional>
#include <ranges>
#include <set>

#include "colorgrade/srgb.h"
#include "entities/scene/arrival.h"
#include "viewport/bindings.h"
#include "viewport/scene/casters.h"

namespace sconce {
namespace {

/// A map reaches this share beyond its face or cone, for the filter.
constexpr double margin = 1.04;
constexpr int max_tint_atlas_size = 4096;

/// Right, up and forward of each face of a point light, as in lib/dynamic_lights.glsl.
constexpr std::array<glm::mat3, 6> face_axes{{
    {0, 1, 0, 0, 0, 1, 1, 0, 0},
    {0, 1, 0, 0, 0, 1, -1, 0, 0},
    {0, 0, 1, 1, 0, 0, 0, 1, 0},
    {0, 0, 1, 1, 0, 0, 0, -1, 0},
    {1, 0, 0, 0, 1, 0, 0, 0, 1},
    {1, 0, 0, 0, 1, 0, 0, 0, -1},
}};

int power_of_two(int size, int min, int max) {
    return static_cast<int>(std::bit_floor(static_cast<unsigned>(std::clamp(size, min, max))));
}

void copy_square(const Texture& from, const Texture& to, const glm::ivec2& corner, int size) {
    glCopyImageSubData(from.name(), GL_TEXTURE_2D, 0, corner.x, corner.y, 0, to.name(), GL_TEXTURE_2D, 0, corner.x,
                       corner.y, 0, size, size, 1);
}

}  // namespace

bool ShadowPass::Map::may_hold(const Bounds& box) const {
    return !box.empty() && glm::distance(view.eye, glm::clamp(view.eye, box.min, box.max)) < range &&
           view.frustum().may_hold(box);
}

bool ShadowPass::Map::looks_like(const Map& other) const {
    return view.eye == other.view.eye && view.directions == other.view.directions && range == other.range &&
           settings == other.settings;
}

std::vector<ShadowPass::Request> ShadowPass::requests_of(const Frame& frame, std::span<VisibleLight> lights,
                                                         std::span<const Frustum> frustums, std::size_t& slot_count) {
    std::vector<Request> requests;
    for (VisibleLight& visible : lights) {
        const DynamicLight& light = *visible.source;
        if (!light.shadow) continue;
        visible.first_slot = static_cast<int>(slot_count);
        const auto distance = static_cast<float>(glm::distance(frame.view.eye, glm::dvec3(light.position)));
        const float importance = luminance(light.color) * light.intensity * falloff_at(light.falloff, distance + 128);
        const double tangent = !light.cone             ? 1
                               : light.shadow->fov > 0 ? std::tan(glm::radians(light.shadow->fov) / 2)
                                                       : visible.cone_tangent;

        for (int face = 0; face < (light.cone ? 1 : 6); ++face, ++slot_count) {
            const glm::dmat3 axes(light.cone ? visible.axes : face_axes.at(face));
            const View view{light.position,
                            {axes[0] * tangent * margin, axes[1] * tangent * margin, axes[2]},
                            glm::ivec2(power_of_two(light.shadow->size, AtlasSpace::cell, 1024))};
            Bounds lit{view.eye, view.eye};
            for (int i = 0; i < 4; ++i)
                lit.add(view.eye + view.directions * glm::dvec3(i % 2 * 2 - 1, i / 2 * 2 - 1, 1) *
                                       static_cast<double>(light.range));
            if ((light.cone || light.shadow->faces[face]) &&
                std::ranges::any_of(frustums, [&](const Frustum& own) { return own.may_hold(lit); }))
                requests.push_back({{light.id, face}, {view, light.range, *light.shadow}, importance, slot_count});
        }
    }
    std::ranges::stable_sort(requests, std::greater(), &Request::importance);
    return requests;
}

void ShadowPass::prepare(const Frame& frame) {
    const int size =
        power_of_two(frame.state.ambience.shadows.atlas_size.value_or(frame.quality.atlas_size), 2048, 8192);
    const bool tinted = frame.features.tinted_shadows;
    if (atlas_.size().x == size && tinted == (tints_.name() != 0)) return;
    atlas_ = Texture(GL_DEPTH_COMPONENT32F, glm::ivec2(size));
    glClearTexImage(atlas_.name(), 0, GL_DEPTH_COMPONENT, GL_FLOAT, nullptr);
    atlas_target_ = Framebuffer({}, &atlas_);
    cache_ = {};
    tints_ = tinted ? Texture(GL_RGBA16F, glm::ivec2(std::min(size, max_tint_atlas_size))) : Texture();
    tint_target_ = tinted ? Framebuffer(std::vector<const Texture*>{&tints_}) : Framebuffer();
    space_ = AtlasSpace(size);
    slots_.clear();
}

/// Shrinks the least important maps until all fit, and then leaves them out.
void ShadowPass::fit(std::vector<Request>& requests, FrameStats& stats) const {
    const auto area = [](const glm::ivec2& size) { return static_cast<std::int64_t>(size.x) * size.y; };
    std::int64_t excess = -area(atlas_.size());
    for (const Request& request : requests) excess += area(request.map.view.size);
    std::set<Key> reduced;
    for (Request& request : std::views::reverse(requests)) {
        for (glm::ivec2& size = request.map.view.size; excess > 0 && size.x > AtlasSpace::cell; size /= 2) {
            excess -= area(size) * 3 / 4;
            reduced.insert(request.key);
        }
    }
    for (; excess > 0; requests.pop_back()) {
        excess -= area(requests.back().map.view.size);
        reduced.insert(requests.back().key);
    }
    stats.shadow_maps_reduced = static_cast<int>(reduced.size());
}

/// Maps that are out of view keep their places for as long as there is room.
void ShadowPass::place(const std::vector<Request>& requests) {
    std::map<Key, int> sizes;
    std::multimap<int, const Request*, std::greater<>> largest_first;
    for (const Request& request : requests)
        largest_first.emplace(sizes[request.key] = request.map.view.size.x, &request);

    enum Eviction : std::uint8_t { resized, unseen, all };
    for (const Eviction eviction : {resized, unseen, all}) {
        std::erase_if(slots_, [&](const auto& entry) {
            const auto wanted = sizes.find(entry.first);
            const int size = entry.second.map.view.size.x;
            const bool goes = eviction == all || (wanted == sizes.end() ? eviction == unseen : wanted->second != size);
            if (goes) space_.release(entry.second.corner, size);
            return goes;
        });
        const auto finds_room = [&](const auto& entry) {
            if (slots_.contains(entry.second->key)) return true;
            const std::optional<glm::ivec2> corner = space_.take(entry.first);
            if (corner) slots_[entry.second->key] = {*corner, entry.second->map};
            return corner.has_value();
        };
        if (std::ranges::all_of(largest_first, finds_room)) return;
    }
}

void ShadowPass::draw(const Frame& frame, Slot& slot) {
    const auto& [view, range, settings] = slot.map;
    const glm::ivec2 corner = slot.corner;
    const int size = view.size.x;
    const CasterView seen{view.eye, view.to_clip(settings.near),
                          [&](const Bounds& box) { return slot.map.may_hold(box); }};
    const bool moving =
        settings.moving_props && settings.mobility != LightShadow::Mobility::fixed && frame.scene.traits().moving_props;

    atlas_target_.draw_into();
    glViewport(corner.x, corner.y, size, size);
    if (slot.cached) {
        copy_square(cache_, atlas_, corner, size);
    } else {
        glClearTexSubImage(atlas_.name(), 0, corner.x, corner.y, 0, size, size, 1, GL_DEPTH_COMPONENT, GL_FLOAT,
                           nullptr);
        draw_casters(frame, seen, {settings.brushes, settings.static_props});
        slot.cached = moving && settings.mobility == LightShadow::Mobility::stationary;
        if (slot.cached && cache_.name() == 0) cache_ = Texture(GL_DEPTH_COMPONENT32F, atlas_.size());
        if (slot.cached) copy_square(atlas_, cache_, corner, size);
    }
    if (moving) draw_casters(frame, seen, {.moving_props = true});

    if (tints_.name() != 0) {
        const int scale = atlas_.size().x / tints_.size().x;
        const glm::vec4 clear(1, 1, 1, 0);
        glClearTexSubImage(tints_.name(), 0, corner.x / scale, corner.y / scale, 0, size / scale, size / scale, 1,
                           GL_RGBA, GL_FLOAT, &clear);
        tint_target_.draw_into();
        glViewport(corner.x / scale, corner.y / scale, size / scale, size / scale);
        atlas_.bind(unit::shadow_atlas);
        if (settings.translucent)
            draw_tints(frame, seen, {settings.brushes, settings.static_props, moving}, static_cast<float>(scale));
    }
    slot.drawn = true;
    slot.stale_frames = 0;
    ++frame.stats.shadow_maps_updated;
}

ShaderInputs ShadowPass::update(const Frame& frame, std::span<VisibleLight> lights, std::span<const Frustum> frustums,
                                const GpuScene::Disturbances& disturbances) {
    for (auto& [key, slot] : slots_) {
        const auto touches = [&own = slot](const Bounds& box) { return own.map.may_hold(box); };
        const bool rebuilt = std::ranges::any_of(disturbances.fixed, touches);
        const bool follows_props = slot.map.settings.mobility != LightShadow::Mobility::fixed;
        slot.cached &= !rebuilt;
        slot.stale_frames +=
            slot.stale_frames > 0 || rebuilt || (follows_props && std::ranges::any_of(disturbances.moving, touches));
    }

    if (!frame.features.shadows) return {};
    std::size_t slot_count = 0;
    std::vector<Request> requests = requests_of(frame, lights, frustums, slot_count);
    prepare(frame);
    fit(requests, frame.stats);
    place(requests);

    // Within the budget, maps that were never drawn go first, then those that have waited longest.
    std::vector<Slot*> stale;
    for (const Request& request : requests) {
        Slot& slot = slots_.at(request.key);
        if (!slot.map.looks_like(request.map))
            slot = {slot.corner, request.map, slot.drawn, false, std::max(slot.stale_frames, 1)};
        if (slot.stale_frames > 0) stale.push_back(&slot);
    }
    std::ranges::stable_sort(stale, {}, [](const Slot* slot) { return std::pair(slot->drawn, -slot->stale_frames); });
    const std::size_t budget =
        frame.state.elapsed ? frame.state.ambience.shadows.updates_per_frame.value_or(frame.quality.shadow_updates)
                            : stale.size();
    for (Slot* slot : std::span(stale).first(std::min(budget, stale.size()))) draw(frame, *slot);
    frame.stats.unfinished |= stale.size() > budget;

    std::vector<glm::vec4> list(std::max<std::size_t>(slot_count, 1));
    for (const Request& request : requests) {
        const Slot& slot = slots_.at(request.key);
        if (slot.drawn)
            list[request.index] = {slot.corner, slot.map.view.size.x, glm::length(slot.map.view.directions[0])};
    }
    slot_list_.fill(list);
    return ShaderInputs()
        .storage(storage_block::slots, slot_list_)
        .texture(unit::shadow_atlas, atlas_)
        .texture(unit::tint_atlas, tints_);
}

}  // namespace sconce
