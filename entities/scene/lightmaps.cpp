#include "entities/scene/lightmaps.h"

#include <glm/gtc/packing.hpp>

namespace sconce {
namespace {

template <typename Fetch>
auto bilinear(const Lightmaps& maps, const glm::vec2& uv, const Fetch& fetch) {
    const glm::vec2 position = uv * glm::vec2(maps.width, maps.height) - 0.5F;
    const glm::ivec2 corner(glm::floor(position));
    const glm::vec2 share = position - glm::vec2(corner);
    const auto texel = [&](int dx, int dy) {
        const std::size_t row = std::clamp(corner.y + dy, 0, maps.height - 1);
        return fetch(row * maps.width + std::clamp(corner.x + dx, 0, maps.width - 1));
    };
    return glm::mix(glm::mix(texel(0, 0), texel(1, 0), share.x), glm::mix(texel(0, 1), texel(1, 1), share.x), share.y);
}

}  // namespace

Lightmaps::Lightmaps(int atlas_width, int atlas_height, bool with_directions)
    : width(atlas_width), height(atlas_height), flat(texel_count()), planes(with_directions ? 4 : 1) {
    for (Plane& plane : planes) plane.resize(texel_count());
}

glm::vec4 Lightmaps::sample_flat(const glm::vec2& uv, std::optional<double> time, const Switched& switched) const {
    return bilinear(*this, uv, [&](std::size_t index) {
        glm::vec4 light = glm::unpackHalf(flat[index]);
        for (const LightLayer& layer : layers)
            light += glm::vec4(
                layer.flat_at({index % width, index / width}, width) * level_of(layer.switching, time, switched), 0);
        return light;
    });
}

glm::vec3 Lightmaps::sample_plane(int plane, const glm::vec2& uv) const {
    return bilinear(*this, uv, [&](std::size_t index) { return unpack_rgb9e5(planes[plane][index]); });
}

}  // namespace sconce
