#include "lighting/direct/shadows.h"

#include <bit>
#include <numbers>

#include "lighting/direct/reach.h"
#include "lighting/trace/sampling.h"

namespace sconce {
namespace {

// Bits of what a luxel's probes found. With neither, the light gives it nothing in any case.
constexpr std::uint8_t seen_light = 1;
constexpr std::uint8_t seen_shadow = 2;

constexpr int soft_probes = 4;
constexpr int soft_packets = 4;
/// Mappers put lamps right on surfaces.
constexpr float lamp_clearance = 0.1F;

/// Sample 0 to 15 of a square round the origin, each in a row and a column of its own.
glm::vec2 subsample_offset(int sample) {
    return (glm::vec2(sample % 4 * 4 + sample / 4, sample / 4 * 4 + 3 - sample % 4) + 0.5F) / 16.0F - 0.5F;
}

/// A point on the rim of the unit disk. The probes of nine neighbours go all the way round.
glm::vec2 rim_point(int x, int y, int pass) {
    static const auto points = [] {
        std::array<glm::vec2, 9 * soft_probes> rim{};
        for (std::size_t i = 0; i < rim.size(); ++i) {
            const float angle = 2 * std::numbers::pi_v<float> * static_cast<float>(i) / static_cast<float>(rim.size());
            rim[i] = {std::cos(angle), std::sin(angle)};
        }
        return rim;
    }();
    return points[pass * 9 + y % 3 * 3 + x % 3];
}

/// `jitter` picks a point of an area light, or of the disk that a round lamp shows to `point`.
glm::vec3 spot_on(const Light& light, const glm::vec3& point, const glm::vec2& jitter) {
    if (light.kind != Light::Kind::area) {
        const glm::vec3 offset = light.position - point + 1e-6F;
        return light.position + frame_around(glm::normalize(offset)) *
                                    glm::vec3(jitter * std::min(light.spread, glm::length(offset) / 2), 0);
    }
    const std::size_t count = light.corners.size();
    const float round =
        (std::atan2(jitter.y, jitter.x) / (2 * std::numbers::pi_v<float>)+1) * static_cast<float>(count);
    const auto corner = static_cast<std::size_t>(round);
    const glm::vec3 rim =
        glm::mix(light.corners[corner % count], light.corners[(corner + 1) % count], glm::fract(round));
    return glm::mix(light.position, rim, 0.97F * glm::length(jitter)) + light.direction * (lamp_clearance / 2);
}

}  // namespace

void add_shadow_ray(RayPacket& rays, const Light& light, const glm::vec3& point, const glm::vec2& jitter) {
    if (light.kind != Light::Kind::sun) {
        const glm::vec3 offset = (light.spread > 0 ? spot_on(light, point, jitter) : light.position) - point;
        rays.add(point, offset,
                 std::max(1 - lamp_clearance / std::max({std::abs(offset.x), std::abs(offset.y), std::abs(offset.z)}),
                          0.0F));
    } else if (light.spread > 0) {
        rays.add(point, frame_around(-light.direction) * above_disk(jitter * light.spread));
    } else {
        rays.add(point, -light.direction);
    }
}

unsigned rays_that_reach(const Light& light, const RayPacket& rays, const Tracer& tracer, Tracer::Props props) {
    if (light.kind != Light::Kind::sun) return tracer.clear_rays(rays, props);
    const RayHits hits = tracer.first_hits(rays, Tracer::Spread::narrow, props);
    unsigned reached = 0;
    for (int i = 0; i < rays.count; ++i) reached |= static_cast<unsigned>(hits[i].kind == RayHit::Kind::sky) << i;
    return reached;
}

std::optional<Shadow> ShadowTracer::trace(const Light& whole) {
    const std::optional<Light> clipped = above_horizon(whole, chart_);
    if (clipped && clipped->corners.empty()) return std::nullopt;
    const Light& light = clipped ? *clipped : whole;
    seen_.assign(luxels_.size(), 0);
    for (int pass = 0; pass < (light.spread > 0 ? soft_probes : 1); ++pass) probe(light, pass);

    std::uint8_t found = 0;
    for (const std::uint8_t seen : seen_) found |= seen;
    if ((found & seen_light) == 0) return std::nullopt;
    if (found == seen_light) return Shadow();

    const bool smooth_edges = lattice_.stride <= 2 || light.spread > 0;  // Coarser lattices hold only faint light.
    Shadow shadow(luxels_.size());
    for (int y = 0, index = 0; y < lattice_.size.y; ++y) {
        for (int x = 0; x < lattice_.size.x; ++x, ++index) {
            if (seen_[index] == 0) continue;
            shadow[index] = smooth_edges && on_edge(x, y) ? supersample(light, index)
                            : seen_[index] == seen_light  ? 255
                                                          : 0;
        }
    }
    return shadow;
}

void ShadowTracer::probe(const Light& light, int pass) {
    RayPacket rays;
    std::array<int, RayPacket::size> askers{};
    const auto flush = [&] {
        const unsigned reached = rays_that_reach(light, rays, tracer_);
        for (int i = 0; i < rays.count; ++i) seen_[askers[i]] |= (reached >> i & 1) != 0 ? seen_light : seen_shadow;
        rays.count = 0;
    };
    // Every luxel of a flat chart that faces one of Source's plain lamps gets some of its light.
    const bool may_miss = !chart_.has_one_normal() || light.kind == Light::Kind::spot ||
                          light.kind == Light::Kind::area || std::holds_alternative<QuakeFalloff>(light.falloff);
    // Down the columns of strips four luxels high, so that a packet covers a square.
    const glm::ivec2 size = lattice_.size;
    for (int top = 0; top < size.y; top += 4) {
        for (int x = 0; x < size.x; ++x) {
            for (int y = top; y < std::min(top + 4, size.y); ++y) {
                const Luxel& luxel = luxels_[y * size.x + x];
                if (luxel.place == Luxel::Place::unused) continue;
                if (may_miss) {
                    const Arrival arrival = arrival_at(light, luxel.position);
                    if (arrival.strength == 0 || glm::dot(arrival.toward, luxel.normal) <= 0) continue;
                }
                askers[rays.count] = y * size.x + x;
                add_shadow_ray(rays, light, luxel.position, light.spread > 0 ? rim_point(x, y, pass) : glm::vec2(0));
                if (rays.full()) flush();
            }
        }
    }
    if (rays.count > 0) flush();
}

bool ShadowTracer::on_edge(int x, int y) const {
    const glm::ivec2 size = lattice_.size;
    const int left = std::max(x - 1, 0);
    const int right = std::min(x + 1, size.x - 1);
    std::uint8_t found = 0;
    for (int row = std::max(y - 1, 0); row <= std::min(y + 1, size.y - 1); ++row) {
        found |= seen_[row * size.x + left] | seen_[row * size.x + x] | seen_[row * size.x + right];
    }
    return found == (seen_light | seen_shadow);
}

std::uint8_t ShadowTracer::supersample(const Light& light, int index) {
    const unsigned usable = usable_subsamples(index);
    const std::uint32_t seed = light.spread > 0 ? seed_at(luxels_[index].position) : 0;
    int reached = 0;
    int traced = 0;
    for (int packet = 0; packet < (light.spread > 0 ? soft_packets : 1); ++packet) {
        RayPacket rays;
        for (int sample = 0; sample < RayPacket::size; ++sample) {
            if ((usable >> sample & 1) == 0) continue;
            const int spot = packet * RayPacket::size + (sample + packet * 5) % RayPacket::size;
            add_shadow_ray(rays, light, subsample(index, sample),
                           light.spread > 0 ? disk_point(spot, seed) : glm::vec2(0));
        }
        if (usable == 0) add_shadow_ray(rays, light, luxels_[index].position);
        reached += std::popcount(rays_that_reach(light, rays, tracer_));
        traced += rays.count;
    }
    return (255 * reached + traced / 2) / traced;
}

glm::vec3 ShadowTracer::subsample(int index, int sample) const {
    const glm::vec2 offset = subsample_offset(sample) * static_cast<float>(lattice_.stride);
    return chart_.is_flat() ? luxels_[index].position + chart_.step(offset)
                            : chart_.at(glm::vec2(lattice_.point_of(index)) + offset).position;
}

/// Those that no wall parts from the luxel.
unsigned ShadowTracer::usable_subsamples(int index) {
    if (luxels_[index].place == Luxel::Place::moved) return 0;
    if (luxels_[index].place == Luxel::Place::inner || !chart_.is_flat()) return 0xFFFF;
    usable_.resize(luxels_.size());
    if (!usable_[index]) {
        RayPacket rays;
        const glm::vec3& from = luxels_[index].position;
        for (int sample = 0; sample < RayPacket::size; ++sample) rays.add(from, subsample(index, sample) - from, 1.02F);
        usable_[index] = tracer_.clear_rays(rays);
    }
    return *usable_[index];
}

}  // namespace sconce
