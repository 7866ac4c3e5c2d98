#include "entities/scene/light_layer.h"

#include <glm/gtc/packing.hpp>

#include <algorithm>
#include <set>
#include <utility>

#include "entities/scene/lightmaps.h"

namespace sconce {
namespace {

constexpr double steps_per_second = 10;

int tiles_along(int texels) {
    return (texels + LightLayer::tile_size - 1) / LightLayer::tile_size;
}

/// Calls `visit(place in the tile, place in the atlas)`.
template <typename Visit>
void for_each_texel(const Lightmaps& maps, int tile, const Visit& visit) {
    const glm::ivec2 corner =
        glm::ivec2(tile % tiles_along(maps.width), tile / tiles_along(maps.width)) * LightLayer::tile_size;
    const glm::ivec2 size = glm::min(glm::ivec2(maps.width, maps.height) - corner, LightLayer::tile_size);
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x)
            visit(y * LightLayer::tile_size + x, static_cast<std::size_t>(corner.y + y) * maps.width + corner.x + x);
    }
}

}  // namespace

float level_of(const Switching& switching, std::optional<double> time, const Switched& switched) {
    const auto found = switched.find(switching.name);
    const bool changed = found != switched.end();
    if (!(changed ? found->second.on : switching.starts_on)) return 0;
    const std::string& pattern = changed && found->second.pattern ? *found->second.pattern : switching.pattern;
    if (!time || pattern.empty()) return 1;
    const auto step = static_cast<std::size_t>(std::clamp(*time * steps_per_second + 1e-6, 0.0, 1e15));
    return static_cast<float>(pattern[step % pattern.size()] - 'a') / ('m' - 'a');
}

LightLayer LightLayer::cut_from(const Lightmaps& maps, Switching switching) {
    LightLayer layer{std::move(switching)};
    const std::uint16_t least = pack_half(glm::vec4(noticeable_light)).r;  // Positive halves sort as their bits do.
    for (int tile = 0; tile < tiles_along(maps.width) * tiles_along(maps.height); ++tile) {
        std::uint16_t brightest = 0;
        for_each_texel(maps, tile, [&](int, std::size_t at) {
            brightest = std::max({brightest, maps.flat[at].r, maps.flat[at].g, maps.flat[at].b});
        });
        if (brightest < least) continue;
        layer.tiles.push_back(tile);
        const auto add = [&](const auto& texel) {
            layer.texels.resize(layer.texels.size() + tile_texels);
            for_each_texel(maps, tile, [&, first = layer.texels.size() - tile_texels](int own, std::size_t at) {
                layer.texels[first + own] = texel(at);
            });
        };
        add([&](std::size_t at) { return pack_rgb9e5(glm::unpackHalf(maps.flat[at])); });
        for (const Lightmaps::Plane& plane : maps.planes) add([&](std::size_t at) { return plane[at]; });
    }
    return layer;
}

glm::vec3 LightLayer::flat_at(const glm::ivec2& texel, int atlas_width) const {
    const auto tile = static_cast<std::uint32_t>(texel.y / tile_size * tiles_along(atlas_width) + texel.x / tile_size);
    const auto found = std::ranges::lower_bound(tiles, tile);
    if (found == tiles.end() || *found != tile) return glm::vec3(0);
    return unpack_rgb9e5(texels[(found - tiles.begin()) * (texels.size() / tiles.size()) +
                                texel.y % tile_size * tile_size + texel.x % tile_size]);
}

LayerMixer::LayerMixer(std::shared_ptr<const Lightmaps> baked)
    : baked_(std::move(baked)), levels_(baked_->layers.size()) {
    if (levels_.empty()) return;
    mixed_ = std::make_shared<Lightmaps>(*baked_);
    mixed_->layers.clear();
}

const Lightmaps& LayerMixer::maps() const {
    return mixed_ ? *mixed_ : *baked_;
}

bool LayerMixer::set_levels(std::optional<double> time, const Switched& switched) {
    const std::vector<LightLayer>& layers = baked_->layers;
    std::set<std::uint32_t> stale;
    for (std::size_t i = 0; i < layers.size(); ++i) {
        const float level = level_of(layers[i].switching, time, switched);
        if (std::exchange(levels_[i], level) != level) stale.insert(layers[i].tiles.begin(), layers[i].tiles.end());
    }

    const std::size_t planes = baked_->planes.size();
    std::vector<glm::vec3> added((planes + 1) * LightLayer::tile_texels);
    for (const std::uint32_t tile : stale) {
        std::ranges::fill(added, glm::vec3(0));
        for (std::size_t i = 0; i < layers.size(); ++i) {
            const auto found = std::ranges::lower_bound(layers[i].tiles, tile);
            if (levels_[i] == 0 || found == layers[i].tiles.end() || *found != tile) continue;
            const std::uint32_t* texels = &layers[i].texels[(found - layers[i].tiles.begin()) * added.size()];
            for (std::size_t k = 0; k < added.size(); ++k) added[k] += unpack_rgb9e5(texels[k]) * levels_[i];
        }
        for_each_texel(*baked_, static_cast<int>(tile), [&](int own, std::size_t at) {
            mixed_->flat[at] = pack_half(glm::unpackHalf(baked_->flat[at]) + glm::vec4(added[own], 0));
            for (std::size_t p = 0; p < planes; ++p) {
                mixed_->planes[p][at] =
                    pack_rgb9e5(unpack_rgb9e5(baked_->planes[p][at]) + added[(p + 1) * LightLayer::tile_texels + own]);
            }
        });
    }
    return !stale.empty();
}

}  // namespace sconce
