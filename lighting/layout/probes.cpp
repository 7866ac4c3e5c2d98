#include "lighting/layout/probes.h"

#include <algorithm>

#include "lighting/trace/sampling.h"

namespace sconce {
namespace {

constexpr float open_sky_distance = 8192;

/// The median of a fan of rays passes over pillars and doorways.
float distance_to_wall(const glm::vec3& from, const glm::vec3& direction, const Tracer& tracer) {
    RayPacket rays;
    while (!rays.full())
        rays.add(from, frame_around(direction) * glm::vec3(disk_point(rays.count, 0) * 0.35F, 1), open_sky_distance);
    RayHits hits = tracer.first_hits(rays, Tracer::Spread::wide, Tracer::Props::ignore);
    std::ranges::sort(hits, {}, &RayHit::distance);
    return hits[hits.size() * 5 / 8].distance;
}

}  // namespace

std::vector<Probe> with_fitted_boxes(std::vector<Probe> probes, const Tracer& tracer) {
    for (Probe& probe : probes) {
        if (probe.box) continue;
        probe.box = {probe.position, probe.position};
        for (int axis = 0; axis < 3; ++axis) {
            probe.box->min[axis] =
                std::round(probe.position[axis] - distance_to_wall(probe.position, -glm::mat3(1)[axis], tracer));
            probe.box->max[axis] =
                std::round(probe.position[axis] + distance_to_wall(probe.position, glm::mat3(1)[axis], tracer));
        }
    }
    return probes;
}

int probe_for(std::span<const Probe> probes, int side_id, const glm::dvec3& middle, const Plane& plane) {
    const auto rank = [&](const Probe& probe) {
        return std::tuple(std::ranges::count(probe.sides, side_id) == 0, plane.distance(probe.position) < 0,
                          glm::distance(middle, glm::dvec3(probe.position)));
    };
    return probes.empty() ? -1 : static_cast<int>(std::ranges::min_element(probes, {}, rank) - probes.begin());
}

}  // namespace sconce
