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
constexpr int most_cells_along_a_building = 128;
constexpr int bounces_in_buildings = 5;

std::vector<glm::ivec3> cells_near_surfaces(const Patches& patches, std::span<const Bounds> buildings,
                                            const glm::vec3& spacing) {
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
    for (const Bounds& box : buildings) {
        const glm::ivec3 low(glm::floor(glm::vec3(box.min) / spacing - 0.5F));
        const glm::ivec3 count = glm::min(glm::ivec3(glm::vec3(box.size()) / spacing) + 3, most_cells_along_a_building);
        for (int i = 0; i < count.x * count.y * count.z; ++i)
            cells.push_back(low + glm::ivec3(i % count.x, i / count.x % count.y, i / count.x / count.y));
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

/// Traces a sample's rays through small props, but not through buildings.
struct Sight {
    RayHits hits;
    PropHits on_buildings{};

    Sight(const RayPacket& rays, const Tracer& tracer, bool any_building)
        : hits(tracer.first_hits(rays, Tracer::Spread::wide, Tracer::Props::ignore)) {
        if (!any_building) return;
        const RayHits blocked = tracer.first_hits(rays, Tracer::Spread::wide, Tracer::Props::block, &on_buildings);
        const BakeProp* building = nullptr;
        for (int i = 0; i < rays.count; ++i) {
            PropHit& own = on_buildings[i];
            if (own.prop == nullptr || (own.prop != building && !is_building(*own.prop))) {
                own = {};
                continue;
            }
            building = own.prop;
            hits[i] = blocked[i];
            const glm::vec3 direction(rays.direction[0][i], rays.direction[1][i], rays.direction[2][i]);
            own.normal = glm::faceforward(glm::normalize(own.normal), direction, own.normal);
        }
    }
};

void measure_sight(Sample& sample, float reach, const Tracer& tracer, bool any_building) {
    for (int first = 0; first < IrradianceVolume::sight_count; first += RayPacket::size) {
        RayPacket rays;
        while (!rays.full() && first + rays.count < IrradianceVolume::sight_count)
            rays.add(sample.position, IrradianceVolume::sight_direction(first + rays.count), reach);
        const RayHits hits = Sight(rays, tracer, any_building).hits;
        for (int i = 0; i < rays.count; ++i)
            sample.sight[first + i] = static_cast<std::uint8_t>(255 * hits[i].distance / reach);
    }
}

/// What all rays of one sample hit.
struct Surroundings {
    std::vector<std::pair<std::size_t, Facets::Facet>> facets;  ///< By ray.
    glm::vec3 way_out{1e9F};                                    ///< Through the nearest back of a face.
    float backs = 0;
    bool in_the_void = true;

    Surroundings() = default;
    Surroundings(const glm::vec3& position, std::span<const glm::vec3> directions, const Layout& layout,
                 const Transport& transport, bool any_building, std::span<std::uint32_t> hits) {
        for (std::size_t first = 0; first < directions.size(); first += RayPacket::size) {
            RayPacket packet;
            while (!packet.full()) packet.add(position, directions[first + packet.count]);
            const Sight sight(packet, layout.tracer(), any_building);
            for (std::size_t ray = first; ray < first + RayPacket::size; ++ray) {
                const RayHit& hit = sight.hits[ray - first];
                const PropHit& building = sight.on_buildings[ray - first];
                hits[ray] = transport.index_of(hit);
                in_the_void &= hits[ray] >= transport.index_of(Transport::End::black) && building.prop == nullptr;
                if (hit.kind == RayHit::Kind::back) {
                    ++backs;
                    if (hit.distance + 4 < glm::length(way_out)) way_out = directions[ray] * (hit.distance + 4);
                } else if (building.prop != nullptr) {
                    facets.push_back({ray,
                                      {position + directions[ray] * hit.distance, building.normal,
                                       building.mesh->reflectivity, hit.distance}});
                }
            }
        }
    }
};

}  // namespace

VolumeTransport::VolumeTransport(const Layout& layout, const Patches& patches, const Transport& transport,
                                 const BakeBudget& budget, const Job& job)
    : tracer_(layout.tracer()), directions_(sphere_directions(budget.volume_rays)) {
    std::vector<Bounds> buildings;
    for (const BakeProp& prop : layout.props()) {
        if (is_building(prop)) buildings.push_back(prop.bounds);
    }
    std::vector<glm::ivec3> cells = cells_near_surfaces(patches, buildings, volume_.spacing);
    while (static_cast<double>(cells.size()) > budget.volume_samples) {
        volume_.spacing *=
            std::max(std::sqrt(static_cast<float>(static_cast<double>(cells.size()) / budget.volume_samples)), 1.1F);
        cells = cells_near_surfaces(patches, buildings, volume_.spacing);
    }

    const std::size_t rays = directions_.size();
    std::vector<std::optional<Sample>> samples(cells.size());
    std::vector<Surroundings> seen(cells.size());
    hits_.resize(cells.size() * rays);
    job.for_each("Irradiance volume", cells.size(), [&](std::size_t index) {
        Sample sample{cells[index], volume_.point_of(cells[index]), {}};
        // A point inside a solid moves out through the nearest face, if that keeps it near its cell.
        for (int attempt = 0; attempt < 2; ++attempt) {
            const Surroundings& own =
                seen[index] = {sample.position, directions_,        layout,
                               transport,       !buildings.empty(), std::span(hits_).subspan(index * rays, rays)};
            if (own.backs <= most_backs * static_cast<float>(rays)) {
                if (!own.in_the_void)
                    measure_sight(samples[index].emplace(sample), volume_.reach(), tracer_, !buildings.empty());
                return;
            }
            if (glm::any(glm::greaterThan(glm::abs(own.way_out), volume_.spacing * 0.6F))) return;
            sample.position += own.way_out;
        }
    });

    for (std::size_t index = 0; index < samples.size(); ++index) {
        if (!samples[index]) continue;
        for (auto& [ray, facet] : seen[index].facets) {
            facet.sample = volume_.samples.size();
            hits_[index * rays + ray] = transport.index_of(Transport::End::nowhere) + 1 + facets_.add(facet);
        }
        std::copy_n(&hits_[index * rays], rays, &hits_[volume_.samples.size() * rays]);
        volume_.samples.push_back(*samples[index]);
    }
    hits_.resize(volume_.samples.size() * rays);
}

IrradianceVolume VolumeTransport::gather(Transport::Exitance exitance, const Lighting& lighting, const Job& job) const {
    IrradianceVolume volume = volume_;
    volume.cubes.resize(volume.samples.size());
    const std::vector<glm::vec3> direct = facets_.direct_light(lighting, tracer_, job);
    exitance.resize(exitance.size() + direct.size());
    for (int bounce = 0; bounce < (facets_.empty() ? 1 : bounces_in_buildings); ++bounce) {
        facets_.reflect(direct, volume.cubes, std::span(exitance).last(direct.size()));
        fill_cubes(exitance, volume.cubes, job);
    }
    return volume;
}

void VolumeTransport::fill_cubes(const Transport::Exitance& exitance, std::vector<AmbientCube>& cubes,
                                 const Job& job) const {
    std::array<std::vector<std::pair<std::uint32_t, float>>, 6> cosines;  // Of the rays on each face's side.
    for (std::uint32_t ray = 0; ray < directions_.size(); ++ray) {
        for (int axis = 0; axis < 3; ++axis)
            cosines[2 * axis + (directions_[ray][axis] < 0)].emplace_back(ray, std::abs(directions_[ray][axis]));
    }
    job.for_each("Irradiance volume", cubes.size(), [&](std::size_t index) {
        const std::uint32_t* hits = &hits_[index * directions_.size()];
        for (std::size_t face = 0; face < cosines.size(); ++face) {
            glm::vec4 sum(0);
            for (const auto& [ray, cosine] : cosines[face]) sum += exitance[hits[ray]] * cosine;
            cubes[index][face] = glm::vec3(sum) / std::max(sum.w, 1e-6F);
        }
    });
}

}  // namespace sconce
