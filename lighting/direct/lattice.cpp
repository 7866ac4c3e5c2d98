#include "lighting/direct/lattice.h"

#include <bit>

#include "lighting/direct/reach.h"
#include "lighting/trace/sampling.h"

namespace sconce {
namespace {

/// A lattice's step is at most this share of the distance to the light: shadows blur as if a lamp were that wide.
constexpr float step_per_distance = 1.0F / 26;
/// A light that has fallen to less than this share of its value at 100 units is taken at random.
constexpr float faint = 1.0F / 900;
constexpr float ordinary_color = 2;

}  // namespace

Lattice::Lattice(const Chart& of_chart, std::span<const Luxel> all_luxels, int luxel_stride)
    : chart(of_chart), stride(luxel_stride), size((chart.size() + stride - 2) / stride + 1), luxels(all_luxels) {
    for (int i = 0; stride > 1 && i < size.x * size.y; ++i) {
        const glm::ivec2 point = point_of(i);
        Luxel luxel = all_luxels[point.y * chart.size().x + point.x];
        if (luxel.place == Luxel::Place::unused) {
            const Chart::Point nearest = chart.at(chart.nearest_inside(point));
            luxel = {nearest.position, nearest.normal};
        }
        luxel.place =
            chart.reaches(point, -0.5F * static_cast<float>(stride)) ? Luxel::Place::inner : Luxel::Place::border;
        coarse_.push_back(luxel);
    }
    if (stride > 1) luxels = coarse_;
    for (int axis = 0; axis < 3; ++axis) {
        positions[axis].resize(luxels.size());
        for (std::size_t i = 0; i < luxels.size(); ++i) positions[axis][i] = luxels[i].position[axis];
    }
}

float boost_of(const Light& light) {
    const float color = std::max({light.color.r, light.color.g, light.color.b});
    float boost = light.kind == Light::Kind::area ? 1.0F / 64 : 1;
    while (boost * ordinary_color < color) boost *= 4;
    return boost;
}

std::optional<Detail> detail_for(const Light& light, float boost, const Chart& chart) {
    const auto* falloff = std::get_if<SourceFalloff>(&light.falloff);
    if (falloff == nullptr || light.kind == Light::Kind::sun) return Detail();
    const glm::dvec3 position(light.position);
    const float distance = std::max(
        static_cast<float>(glm::distance(position, glm::clamp(position, chart.bounds().min, chart.bounds().max))) -
            light.spread,
        1.0F);
    const float strength = falloff_at(*falloff, distance) * boost;

    Detail detail;
    if (strength < faint) {
        const float chance = strength / faint;
        const std::uint32_t lot = scramble(std::bit_cast<std::uint32_t>(distance) +
                                           std::bit_cast<std::uint32_t>(light.position.x + light.position.y));
        if (static_cast<float>(lot) * 0x1p-32F >= chance) return std::nullopt;
        detail.weight = 1 / chance;
    }
    // As far as an ordinary lamp would be that gave so much.
    const float allowed = std::min(100 / std::sqrt(strength), 4 * distance) * step_per_distance;
    while (detail.level + 1 < Detail::levels &&
           std::max(chart.spacing().x, chart.spacing().y) * static_cast<float>(2 << detail.level) <= allowed)
        ++detail.level;
    detail.one_ray = detail.level >= 2 && light.kind == Light::Kind::point && chart.has_one_normal() &&
                     glm::length(chart.bounds().size()) <= 2 * allowed;
    return detail;
}

}  // namespace sconce
