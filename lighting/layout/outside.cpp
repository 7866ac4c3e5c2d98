#include "lighting/layout/outside.h"

#include <boost/pending/disjoint_sets.hpp>

#include "lighting/trace/sampling.h"

namespace sconce {
namespace {

constexpr int rays_from_a_point = 64;
constexpr double lift = 0.05;

}  // namespace

std::optional<std::uint32_t> Outside::seen(const RayHit& hit) const {
    if (hit.triangle == RayHit::no_triangle) return void_;
    // A curved surface may reach through a wall, so it joins nothing.
    if (hit.kind == RayHit::Kind::back || hit.triangle >= owners_.size()) return std::nullopt;
    return owners_[hit.triangle];
}

Outside::Outside(std::span<const Fragment> fragments, std::vector<std::uint32_t> owners, const Tracer& tracer,
                 const Job& job)
    : owners_(std::move(owners)), void_(fragments.size()) {
    std::vector<std::vector<std::uint32_t>> in_sight(fragments.size());
    job.for_each("Finding the void", fragments.size(), [&](std::size_t index) {
        const Fragment& fragment = fragments[index];
        if (fragment.exposure != Fragment::Exposure::open) return;
        if (layer_of(fragment.face->material.role) == MeshLayer::volume && !fragment.blocks_light) return;
        const glm::vec3 origin = center(fragment.polygon) + fragment.face->plane.normal * lift;
        const glm::mat3 frame = frame_around(fragment.face->plane.normal);
        RayPacket rays;
        while (!rays.full()) rays.add(origin, frame * above_disk(disk_point(rays.count, seed_at(origin))));
        for (const RayHit& hit : tracer.first_hits(rays, Tracer::Spread::wide, Tracer::Props::ignore)) {
            const auto other = seen(hit);
            if (other && (*other == void_ || fragments[*other].exposure == Fragment::Exposure::open))
                in_sight[index].push_back(*other);
        }
    });

    boost::disjoint_sets_with_storage<> spaces(void_ + 1);
    for (std::size_t index = 0; index < void_; ++index) {
        for (const std::size_t other : in_sight[index]) spaces.union_set(index, other);
    }
    for (std::size_t index = 0; index <= void_; ++index) {
        outside_.push_back(spaces.find_set(index) == spaces.find_set(std::size_t{void_}));
    }
}

bool Outside::is_sealed_from(std::span<const glm::vec3> points, const Tracer& tracer) const {
    bool any_enclosed = false;
    for (const glm::vec3& point : points) {
        int outer = 0;
        int inner = 0;
        for (int first = 0; first < rays_from_a_point; first += RayPacket::size) {
            RayPacket rays;
            while (!rays.full()) rays.add(point, sphere_direction(first + rays.count, rays_from_a_point));
            for (const RayHit& hit : tracer.first_hits(rays, Tracer::Spread::wide, Tracer::Props::ignore)) {
                if (const auto fragment = seen(hit)) ++(outside_[*fragment] ? outer : inner);
            }
        }
        if (outer > 0) return false;
        any_enclosed |= inner > rays_from_a_point / 2;
    }
    return any_enclosed;
}

}  // namespace sconce
