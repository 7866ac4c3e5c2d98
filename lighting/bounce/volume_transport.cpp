#include "lighting/bounce/volume_transport.h"

#include <algorithm>

#include "lighting/trace/sampling.h"

namespace sconce {
namespace {

using Sample = IrradianceVolume::Sample;

/// Samples reach this many cells out from surfaces; beyond that a large level stays empty.
constexpr int cells_from_surfaces = 3;
/// A point that sees more backs of faces than this is inside something.
constexpr float most_backs = 0.1F;

std::vector<glm::ivec3> cells_near_surfaces(const Patches& patches, const glm::vec3& spacing) {
    const auto sorted_once = [](std::vector<glm::ivec3>& cells) {
        std::ranges::sort(cells, {}, IrradianceVolume::order_of);
        cells.erase(std::unique(cells.begin(), cells.end()), cells.end());
    };
    std::vector<glm::ivec3> cells;
    for (int step = 0; step <= cells_from_surfaces; ++step) {
        for (std::size_t i = 0; i < patches.size(); ++i) {
            const auto& [position, normal] = patches[i].center;
            const glm::ivec3 cell(glm::floor(position / spacing + normal * (static_cast<float>(step) + 0.01F)));
            if (cells.empty() || cells.back() != cell) cells.push_back(cell);
        }
    }
    sorted_once(cells);
    return cells;
}

/// In runs of sixteen that lie close together, which suits a ray packet.
std::vector<glm::vec3> sphere_directions(int count) {
    std::vector<glm::vec3> directions(count);
    for (int i = 0; i < count; ++i) directions[i] = sphere_direction(i, count);
    std::ranges::stable_sort(directions, {},
                             [](const glm::vec3& d) { return (d.x < 0) + 2 * (d.y < 0) + 4 * (d.z < 0); });
    return directions;
}

void measure_sight(Sample& sample, float reach, const Tracer& tracer) {
    for (int first = 0; first < IrradianceVolume::sight_count; first += RayPacket::size) {
        RayPacket rays;
        while (!rays.full() && first + rays.count < IrradianceVolume::sight_count)
            rays.add(sample.position, IrradianceVolume::sight_direction(first + rays.count), reach);
        const RayHits hits = tracer.first_hits(rays, Tracer::Spread::wide, Tracer::Props::ignore);
        for (int i = 0; i < rays.count; ++i)
            sample.sight[first + i] = static_cast<std::uint8_t>(255 * hits[i].distance / reach);
    }
}

}  // namespace

VolumeTransport::VolumeTransport(const Layout& layout, const Patches& patches, const Transport& transport,
                                 const BakeBudget& budget, const Job& job)
    : directions_(sphere_directions(budget.volume_rays)) {
    std::vector<glm::ivec3> cells = cells_near_surfaces(patches, volume_.spacing);
    while (static_cast<double>(cells.size()) > budget.volume_samples) {
        volume_.spacing *=
            std::max(std::sqrt(static_cast<float>(static_cast<double>(cells.size()) / budget.volume_samples)), 1.1F);
        cells = cells_near_surfaces(patches, volume_.spacing);
    }

    const std::size_t rays = directions_.size();

    std::vector<std::optional<Sample>> samples(cells.size());
    hits_.resize(cells.size() * rays);
    job.for_each("Irradiance volume", cells.size(), [&](std::size_t index) {
        Sample sample{cells[index], volume_.point_of(cells[index]), {}};
        // A point inside a solid moves out through the nearest face, if that keeps it near its cell.
        for (int attempt = 0; attempt < 2; ++attempt) {
            glm::vec3 way_out(1e9F);
            float backs = 0;
            float lit = 0;
            for (std::size_t first = 0; first < rays; first += RayPacket::size) {
                RayPacket packet;
                while (!packet.full()) packet.add(sample.position, directions_[first + packet.count]);
                for (std::size_t ray = first; const RayHit& hit : layout.tracer().first_hits(
                                                  packet, Tracer::Spread::wide, Tracer::Props::ignore)) {
                    hits_[index * rays + ray] = transport.index_of(hit);

                    lit += hits_[index * rays + ray] < patches.size();
                    backs += hit.kind == RayHit::Kind::back;
                    if (hit.kind == RayHit::Kind::back && hit.distance + 4 < glm::length(way_out))
                        way_out = directions_[ray] * (hit.distance + 4);
                    ++ray;
                }
            }
            if (backs <= most_backs * static_cast<float>(rays)) {
                if (lit == 0) return;  // It is in the void.
                measure_sight(samples[index].emplace(sample), volume_.reach(), layout.tracer());
                return;
            }
            if (glm::any(glm::greaterThan(glm::abs(way_out), volume_.spacing * 0.6F))) return;
            sample.position += way_out;
        }
    });

    for (std::size_t index = 0; index < samples.size(); ++index) {
        if (!samples[index]) continue;
        std::copy_n(&hits_[index * rays], rays, &hits_[volume_.samples.size() * rays]);
        volume_.samples.push_back(*samples[index]);
    }
    hits_.resize(volume_.samples.size() * rays);
}

IrradianceVolume VolumeTransport::gather(const Transport::Exitance& exitance, const Job& job) const {
    std::array<std::vector<std::pair<std::uint32_t, float>>, 6> cosines;  // Of the rays on each face's side.
    for (std::uint32_t ray = 0; ray < directions_.size(); ++ray) {
        for (int axis = 0; axis < 3; ++axis)
            cosines[2 * axis + (directions_[ray][axis] < 0)].emplace_back(ray, std::abs(directions_[ray][axis]));
    }
    IrradianceVolume volume = volume_;
    volume.cubes.resize(volume.samples.size());
    job.for_each("Irradiance volume", volume.cubes.size(), [&](std::size_t index) {
        const std::uint32_t* hits = &hits_[index * directions_.size()];
        for (std::size_t face = 0; face < cosines.size(); ++face) {
            glm::vec4 sum(0);
            for (const auto& [ray, cosine] : cosines[face]) sum += exitance[hits[ray]] * cosine;
            volume.cubes[index][face] = glm::vec3(sum) / std::max(sum.w, 1e-6F);
        }
    });
    return volume;
}

}  // namespace sconce
