#include "viewport/scene/fog_pass.h"

#include <glm/gtc/noise.hpp>

#include <algorithm>
#include <functional>
#include <vector>

#include "viewport/bindings.h"

namespace sconce {
namespace {

constexpr int noise_size = 32;
constexpr float units_to_a_tile = 1024;
// As in lib/fog.glsl.
constexpr std::ptrdiff_t max_volumes = 64;
constexpr std::size_t block_rows = 4 + 10 * max_volumes;

Texture make_noise() {
    std::vector<float> texels;
    for (int i = 0; i < noise_size * noise_size * noise_size; ++i) {
        const glm::vec3 place =
            (glm::vec3(i % noise_size, i / noise_size % noise_size, i / noise_size / noise_size) + 0.5F) /
            float{noise_size};
        texels.push_back(0.5F + 0.5F * glm::perlin(place * 4.0F, glm::vec3(4)) +
                         0.25F * glm::perlin(place * 9.0F, glm::vec3(9)));
    }
    Texture noise(GL_TEXTURE_3D, GL_R8, glm::ivec3(noise_size));
    noise.write(GL_RED, GL_FLOAT, texels.data());
    for (const GLenum wrap : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R})
        glTextureParameteri(noise.name(), wrap, GL_REPEAT);
    return noise;
}

/// The furthest first.
std::vector<FogVolume> volumes_in_view(const Frame& frame) {
    std::vector<FogVolume> volumes = frame.state.ambience.fog_volumes;
    std::erase_if(volumes, [frustum = frame.view.frustum()](const FogVolume& own) {
        return !own.enabled || !frustum.may_hold(own.box);
    });
    std::ranges::stable_sort(volumes, std::greater(),
                             [&](const FogVolume& own) { return glm::distance(own.box.center(), frame.view.eye); });
    volumes.erase(volumes.begin(), volumes.end() - std::min(std::ssize(volumes), max_volumes));
    return volumes;
}

}  // namespace

bool has_fog_in_view(const Frame& frame) {
    return frame.features.fog && (frame.state.ambience.fog.enabled || !volumes_in_view(frame).empty());
}

ViewFog FogPass::upload(const Frame& frame) {
    if (!frame.features.fog) return {};
    const DistanceFog& fog = frame.state.ambience.fog;
    std::vector<FogVolume> volumes = volumes_in_view(frame);
    // The variant for one volume does not look at the count.
    if (volumes.empty()) volumes.push_back({.box = {glm::dvec3(-1), glm::dvec3(1)}, .density = 0});

    std::vector<glm::vec4> rows{{fog.color, fog.start},
                                {fog.opposite_color, fog.end},
                                {fog.direction, fog.enabled ? fog.max_density : 0},
                                {volumes.size(), 0, 0, 0}};
    for (const FogVolume& own : volumes) {
        rows.insert(rows.end(), {{own.box.center(), own.ellipsoid},
                                 {glm::max(own.box.size() / 2.0, 1e-3), static_cast<int>(own.coloring)},
                                 {own.top_color, own.start},
                                 {own.bottom_color, own.end},
                                 {own.color_heights, own.thinning.value_or(glm::vec2(1e6F, 2e6F))},
                                 {own.density + own.opacity_offsets, own.noise_contrast, own.noise_multiplier}});
        for (const auto& [tiling, scroll] : own.noise)
            rows.insert(rows.end(),
                        {{tiling / units_to_a_tile, 0}, {glm::fract(glm::dvec3(scroll) * frame.state.time), 0}});
    }
    rows.resize(block_rows);
    block_.fill(rows);
    if (frame.features.fog_noise && noise_.name() == 0) noise_ = make_noise();
    return {.inputs = ShaderInputs().uniforms(uniform_block::fog, block_).texture(unit::fog_noise, noise_),
            .any = has_fog_in_view(frame)};
}

}  // namespace sconce
