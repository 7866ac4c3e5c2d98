#include "lighting/layout/luxels.h"

namespace sconce {
namespace {

/// A lattice point that is this near a wall counts as behind it.
constexpr float wall_clearance = 0.05F;

void place_on_chart(const Chart& chart, std::span<Luxel> luxels, const Tracer& tracer) {
    RayPacket rays;
    std::array<std::pair<Luxel*, glm::vec3>, RayPacket::size> moves{};
    const auto flush = [&] {
        const unsigned clear = tracer.clear_rays(rays);
        for (int i = 0; i < rays.count; ++i) {
            if ((clear >> i & 1) != 0) moves[i].first->position = moves[i].second;
        }
        rays.count = 0;
    };
    for (int index = 0; index < chart.luxel_count(); ++index) {
        const glm::vec2 point(index % chart.size().x, index / chart.size().x);
        if (!chart.reaches(point, 1.001F)) continue;
        const bool inner = chart.reaches(point, -0.5F);
        const Chart::Point safe = chart.at(inner ? point : chart.nearest_inside(point));
        luxels[index] = {safe.position, safe.normal, inner ? Luxel::Place::inner : Luxel::Place::border};
        if (inner || !chart.is_flat()) continue;

        const glm::vec3 wanted = chart.at(point).position;
        const float distance = glm::distance(wanted, safe.position);
        if (distance < 1e-3F) continue;
        moves[rays.count] = {&luxels[index], wanted};
        rays.add(safe.position, (wanted - safe.position) / distance, distance + wall_clearance);
        if (rays.full()) flush();
    }
    if (rays.count > 0) flush();
}

}  // namespace

std::vector<Luxel> place_luxels(std::span<const Chart> charts, const Tracer& tracer, const Job& job) {
    std::vector<Luxel> luxels(charts.empty() ? 0 : charts.back().first_luxel + charts.back().luxel_count());
    job.for_each("Placing luxels", charts.size(), [&](std::size_t index) {
        const Chart& chart = charts[index];
        place_on_chart(chart, std::span(luxels).subspan(chart.first_luxel, chart.luxel_count()), tracer);
    });
    return luxels;
}

}  // namespace sconce
