#include "lighting/direct/light_field.h"

namespace sconce {
namespace {

/// Roughly the linear light of `light` alone.
glm::vec3 linear_color(const Light& light, float strength) {
    if (std::holds_alternative<SourceFalloff>(light.falloff)) return light.color * strength;
    const glm::vec3 gamma = glm::max(light.color * strength / 256.0F, 0.0F);
    return gamma * gamma;
}

/// Most of a bake's direct light is this case, written so that it becomes vector code.
bool is_plain(const Light& light, const Chart& chart) {
    const auto* falloff = std::get_if<SourceFalloff>(&light.falloff);
    return light.kind == Light::Kind::point && falloff != nullptr && falloff->fade_start == SourceFalloff::never &&
           chart.has_one_normal() && !chart.material().bumped;
}

template <typename Share>
void add_plain(const Light& light, float weight, const Lattice& lattice, const Share& share, float* __restrict red,
               float* __restrict green, float* __restrict blue) {
    const SourceFalloff falloff = std::get<SourceFalloff>(light.falloff);
    const Chart::Point corner = lattice.chart.at({0, 0});
    const glm::vec3 color = light.color * (weight * glm::dot(light.position - corner.position,
                                                             corner.normal));  // Over the distance, that is the cosine.
    const glm::vec3 from = light.position;
    const float* x = lattice.positions[0].data();
    const float* y = lattice.positions[1].data();
    const float* z = lattice.positions[2].data();
    for (std::size_t i = 0, count = lattice.luxels.size(); i < count; ++i) {
        const float distance = std::sqrt((x[i] - from.x) * (x[i] - from.x) + (y[i] - from.y) * (y[i] - from.y) +
                                         (z[i] - from.z) * (z[i] - from.z) + 1e-12F);
        const float d = distance > 1 ? distance : 1;
        const float value = share(i) / (distance * (falloff.constant + (falloff.linear + falloff.quadratic * d) * d));
        red[i] += color.r * value;
        green[i] += color.g * value;
        blue[i] += color.b * value;
    }
}

/// Adds `coarse`, filtered bilinearly, to `fine`.
template <typename Value>
void spread(const std::vector<Value>& coarse, const Lattice& lattice, std::vector<Value>& fine) {
    if (coarse.empty()) return;
    const glm::ivec2 size = lattice.chart.size();
    fine.resize(lattice.chart.luxel_count(), Value(0));
    const auto between = [&](int at, int axis) {
        const int cell = std::min(at / lattice.stride, lattice.size[axis] - 2);
        const int first = cell * lattice.stride;
        return std::pair(cell, static_cast<float>(at - first) /
                                   static_cast<float>(std::min(lattice.stride, size[axis] - 1 - first)));
    };
    // Along the lattice's rows first, so that the second step runs over whole rows.
    std::vector<Value> rows(static_cast<std::size_t>(lattice.size.y) * size.x);
    for (int x = 0; x < size.x; ++x) {
        const auto [cell, share] = between(x, 0);
        for (int row = 0; row < lattice.size.y; ++row) {
            rows[row * size.x + x] =
                coarse[row * lattice.size.x + cell] * (1 - share) + coarse[row * lattice.size.x + cell + 1] * share;
        }
    }
    for (int y = 0; y < size.y; ++y) {
        const auto [row, share] = between(y, 1);
        const Value* low = &rows[row * size.x];
        Value* __restrict out = &fine[y * size.x];
        for (int x = 0; x < size.x; ++x) out[x] += low[x] * (1 - share) + low[x + size.x] * share;
    }
}

}  // namespace

void LightField::add(const Light& light, const Shadow& shadow, float weight, const Lattice& lattice) {
    const Chart& chart = lattice.chart;
    const std::size_t count = lattice.luxels.size();
    const bool is_quake = std::holds_alternative<QuakeFalloff>(light.falloff);
    if (is_quake) quake.resize(count);
    for (std::vector<float>& channel : linear) channel.resize(is_quake ? channel.size() : count);
    if (light.kind == Light::Kind::sun) sun = shadow.empty() ? Shadow(count, 255) : shadow;

    if (is_plain(light, chart)) {
        const auto add_with = [&](const auto& share, float unit) {
            add_plain(light, weight / unit, lattice, share, linear[0].data(), linear[1].data(), linear[2].data());
        };
        return shadow.empty()
                   ? add_with([](std::size_t) { return 1.0F; }, 1)
                   : add_with([shares = shadow.data()](std::size_t i) { return static_cast<float>(shares[i]); }, 255);
    }

    const bool bumped = chart.material().bumped;
    if (bumped) directional.resize(count, BasisLight(0));
    const std::optional<Light> clipped = above_horizon(light, chart);
    for (std::size_t i = 0; i < count; ++i) {
        const Luxel& luxel = lattice.luxels[i];
        const float share = shadow.empty() ? weight : static_cast<float>(shadow[i]) * (weight / 255);
        if (share == 0 || luxel.place == Luxel::Place::unused) continue;
        const Arrival arrival = arrival_at(clipped ? *clipped : light, luxel.position);
        const float cosine = glm::dot(arrival.toward, luxel.normal);
        if (cosine <= 0) continue;
        if (is_quake) {
            quake[i].add(light, arrival.strength * share, cosine);
        } else {
            for (int channel = 0; channel < 3; ++channel)
                linear[channel][i] += light.color[channel] * (arrival.strength * share * cosine);
        }
        if (!bumped) continue;
        const glm::vec3 color = linear_color(light, arrival.strength * share);
        const glm::vec3 toward = arrival.toward * chart.frame_at(lattice.point_of(static_cast<int>(i)));
        for (int b = 0; b < 3; ++b) directional[i][b] += color * std::max(glm::dot(toward, bump_basis[b]), 0.0F);
    }
}

void LightField::add_coarse(const LightField& coarse, const Lattice& lattice) {
    for (int channel = 0; channel < 3; ++channel) spread(coarse.linear[channel], lattice, linear[channel]);
    spread(coarse.directional, lattice, directional);
}

}  // namespace sconce
