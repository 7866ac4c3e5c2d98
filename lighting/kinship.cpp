#include "lighting/kinship.h"

#include <algorithm>
#include <map>

#include "entities/geometry/polyhedron.h"
#include "lighting/trace/sampling.h"

namespace sconce {
namespace {

/// Each box costs a test per ray, so more than these become one.
constexpr std::size_t most_boxes = 16;

std::vector<Bounds> differences(const BakeShapes& now, const BakeShapes& before) {
    std::vector<Bounds> boxes;
    const auto add_strangers = [&](const BakeShapes& own, const BakeShapes& others) {
        for (const auto& [id, shape] : own) {
            const auto other = others.find(id);
            if (other == others.end() || !blocks_alike(*other->second, *shape))
                boxes.push_back(shape->bounds().grown(1));
        }
    };
    add_strangers(now, before);
    add_strangers(before, now);
    return boxes;
}

bool same_chart(const Layout& now, const Chart& chart, const Layout& before, const Chart& old) {
    return chart.size() == old.size() && chart.outline() == old.outline() &&
           chart.material().bumped == old.material().bumped && chart.frame_at({0, 0}) == old.frame_at({0, 0}) &&
           std::ranges::equal(now.luxels_of(chart), before.luxels_of(old));
}

}  // namespace

Kinship::Kinship(const Layout& now, const Layout& before, std::vector<Bounds> unsettled, const Job& job)
    : old_charts(now.charts().size(), Layout::no_chart), disturbed(std::move(unsettled)) {
    std::ranges::copy(differences(now.shapes(), before.shapes()), std::back_inserter(disturbed));
    if (disturbed.size() > most_boxes) {
        for (const Bounds& box : disturbed) disturbed[0].add(box);
        disturbed.resize(1);
    }

    const auto place_of = [](const Chart& chart) { return seed_at(chart.bounds().center()); };
    std::multimap<std::uint32_t, std::uint32_t> by_place;
    for (std::uint32_t i = 0; i < before.charts().size(); ++i) by_place.emplace(place_of(before.charts()[i]), i);
    job.for_each("Comparing", old_charts.size(), [&](std::size_t i) {
        const Chart& chart = now.charts()[i];
        for (auto [old, end] = by_place.equal_range(place_of(chart)); old != end; ++old) {
            if (same_chart(now, chart, before, before.charts()[old->second])) old_charts[i] = old->second;
        }
    });
}

bool may_shade(const Bounds& box, const Light& light, const Chart& chart) {
    // The lines fill a box that moves and grows linearly from the chart, at t = 0, to the light.
    const Bounds start = chart.bounds().grown(2 * std::max(chart.spacing().x, chart.spacing().y));
    Bounds end = Bounds{light.position, light.position}.grown(light.spread);
    for (const glm::vec3& corner : light.corners) end.add(corner);
    if (light.kind == Light::Kind::sun) {
        const glm::dvec3 far = glm::dvec3(light.direction) * (-8 * world_extent);
        end = Bounds{start.min + far, start.max + far}.grown(light.spread * 16 * world_extent);
    }
    double first = 0;
    double last = 1;
    const auto keep_where_positive = [&](double at_start, double at_end) {
        if (at_start < 0) first = std::max(first, at_end < 0 ? 2 : at_start / (at_start - at_end));
        if (at_start >= 0 && at_end < 0) last = std::min(last, at_start / (at_start - at_end));
    };
    for (int axis = 0; axis < 3; ++axis) {
        keep_where_positive(start.max[axis] - box.min[axis], end.max[axis] - box.min[axis]);
        keep_where_positive(box.max[axis] - start.min[axis], box.max[axis] - end.min[axis]);
    }
    return first <= last;
}

}  // namespace sconce
