#include "lighting/layout/luxels.h"

#include "entities/geometry/spatial_index.h"

namespace sconce {
namespace {

/// A lattice point that is this near a wall counts as behind it.
constexpr float wall_clearance = 0.05F;

void place_on_chart(const Chart& chart, std::span<Luxel> luxels, const Tracer& tracer) {
    RayPacket rays;
    std::array<std::pair<Luxel*, glm::vec3>, RayPacket::size> moves{};
    const auto flush = [&] {
        const unsigned clear = tracer.clear_rays(rays);
        for (int i = 0; i < rays.count; i += 2) {
            if ((clear >> i & 3) == 3) moves[i].first->position = moves[i].second;
        }
        rays.count = 0;
    };
    for (int index = 0; index < chart.luxel_count(); ++index) {
        const glm::vec2 point(index % chart.size().x, index / chart.size().x);
        if (!chart.reaches(point, 1.001F)) continue;
        const bool inner = chart.reaches(point, -0.5F);
        const Chart::Point safe = chart.at(inner ? point : chart.nearest_inside(point));
        luxels[index] = {safe.position, safe.normal, inner ? Luxel::Place::inner : Luxel::Place::border};
        if (!chart.is_flat() || (inner && !chart.is_smoothed())) continue;
        const Chart::Point aim = chart.is_smoothed() ? chart.smoothed_at(point) : chart.at(point);
        const glm::vec3 wanted = aim.position;
        luxels[index].normal = aim.normal;
        const float distance = glm::distance(wanted, safe.position);
        if (distance < 1e-3F) continue;
        moves[rays.count] = {&luxels[index], wanted};
        // A ray to each side of it, since one alone can run along the face of a solid and end on that.
        const glm::vec3 along = (wanted - safe.position) / distance;
        for (const float side : {-wall_clearance, wall_clearance})
            rays.add(safe.position, along * (distance + wall_clearance) + glm::cross(along, safe.normal) * side, 1);
        if (rays.full()) flush();
    }
    if (rays.count > 0) flush();
}

/// Solids cut charts, but terrain and props do not. A luxel under one of those, or a curved chart's inside a solid,
/// takes the place of an open neighbour, so that no dark fringe is filtered out from under the edge.
void unbury(const Chart& chart, std::span<Luxel> luxels, const Tracer& tracer) {
    std::vector<std::uint8_t> open(luxels.size());
    for (std::size_t first = 0; first < luxels.size(); first += RayPacket::size) {
        RayPacket rays;
        for (const Luxel& luxel :
             luxels.subspan(first, std::min<std::size_t>(RayPacket::size, luxels.size() - first))) {
            rays.add(luxel.position, luxel.normal + glm::vec3(0, 0, std::abs(luxel.normal.z) < 0.7F ? 4 : 0),
                     luxel.place == Luxel::Place::unused ? 0 : RayPacket::endless);
        }
        const RayHits hits = tracer.first_hits(rays, Tracer::Spread::narrow);
        for (int i = 0; i < rays.count; ++i)
            open[first + i] = luxels[first + i].place != Luxel::Place::unused && hits[i].kind != RayHit::Kind::back;
    }
    const glm::ivec2 size = chart.size();
    for (int index = 0; index < chart.luxel_count(); ++index) {
        if (open[index] != 0 || luxels[index].place == Luxel::Place::unused) continue;
        for (const glm::ivec2 step : {glm::ivec2(0, 1), {1, 0}, {-1, 0}, {0, -1}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}}) {
            const glm::ivec2 beside =
                glm::clamp(glm::ivec2(index % size.x, index / size.x) + step, glm::ivec2(0), size - 1);
            if (open[beside.y * size.x + beside.x] == 0) continue;
            luxels[index] = luxels[beside.y * size.x + beside.x];
            luxels[index].place = Luxel::Place::moved;
            break;
        }
    }
}

}  // namespace

std::vector<Luxel> place_luxels(std::span<const Chart> charts, std::span<const BakeProp> props, const Tracer& tracer,
                                const Job& job) {
    std::vector<SpatialIndex::Entry> entries;
    for (const Chart& chart : charts) {
        if (!chart.is_flat()) entries.push_back({chart.bounds()});
    }
    for (const BakeProp& prop : props) entries.push_back({prop.bounds});
    const SpatialIndex covers(entries);

    std::vector<Luxel> luxels(charts.empty() ? 0 : charts.back().first_luxel + charts.back().luxel_count());
    job.for_each("Placing luxels", charts.size(), [&](std::size_t index) {
        const Chart& chart = charts[index];
        const std::span<Luxel> own = std::span(luxels).subspan(chart.first_luxel, chart.luxel_count());
        place_on_chart(chart, own, tracer);
        if (!covers.overlapping(chart.bounds().grown(1)).empty()) unbury(chart, own, tracer);
    });
    return luxels;
}

}  // namespace sconce
