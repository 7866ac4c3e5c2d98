#include "lighting/direct/direct_light.h"

#include <utility>

namespace sconce {
namespace {

bool casts_same_shadows(const Light& a, const Light& b) {
    return std::tie(a.position, a.kind, a.direction, a.falloff, a.cone, a.spread, a.corners) ==
           std::tie(b.position, b.kind, b.direction, b.falloff, b.cone, b.spread, b.corners);
}

/// The lattices of one chart, each made when it is first needed.
class Lattices {
public:
    Lattices(const Layout& layout, const Chart& chart) : layout_(layout), chart_(chart) {}

    const Lattice& lattice(int level) {
        return lattices_[level] ? *lattices_[level]
                                : lattices_[level].emplace(chart_, layout_.luxels_of(chart_), 1 << level);
    }
    ShadowTracer& shadows(int level) {
        return shadows_[level] ? *shadows_[level] : shadows_[level].emplace(lattice(level), layout_.tracer());
    }

private:
    const Layout& layout_;
    const Chart& chart_;
    std::array<std::optional<Lattice>, Detail::levels> lattices_;
    std::array<std::optional<ShadowTracer>, Detail::levels> shadows_;
};

}  // namespace

/// How one list of lights became another.
struct DirectLight::Changes {
    std::vector<std::optional<std::uint32_t>> successor;  ///< For each old light, its place among the new.
    std::vector<bool> recolored;                          ///< For each old light.
    std::vector<std::uint32_t> added;
};

DirectLight::DirectLight(const Layout& layout, const DirectLight* under)
    : layout_(layout), under_(under), charts_(layout.charts().size()) {}

void DirectLight::update(std::vector<Light> lights, const std::optional<QuakeLighting>& quake, const Job& job) {
    const std::size_t old_count = lights_.size();
    Changes changes{std::vector<std::optional<std::uint32_t>>(old_count), std::vector<bool>(old_count)};
    std::vector<float> boosts;
    std::size_t next = 0;  // Lights mostly keep their order.
    for (std::uint32_t index = 0; index < lights.size(); ++index) {
        std::size_t step = 0;
        const auto old = [&] { return (next + step) % old_count; };
        while (step < old_count && (changes.successor[old()] || !casts_same_shadows(lights_[old()], lights[index])))
            ++step;
        boosts.push_back(step < old_count ? boosts_[old()] : boost_of(lights[index]));
        if (step == old_count) {
            changes.added.push_back(index);
            continue;
        }
        changes.successor[old()] = index;
        changes.recolored[old()] = lights_[old()].color != lights[index].color;
        next = old() + 1;
    }
    lights_ = std::move(lights);
    boosts_ = std::move(boosts);
    quake_ = quake;
    apply(changes, job);
}

bool DirectLight::refine(const Job& job) {
    Changes changes{.recolored = std::vector<bool>(lights_.size())};
    for (std::uint32_t index = 0; index < lights_.size(); ++index) {
        // A light that is muted keeps its shadows for when it comes back.
        const bool suits = lights_[index].color == glm::vec3(0) ||
                           std::exchange(boosts_[index], boost_of(lights_[index])) == boost_of(lights_[index]);
        changes.successor.push_back(suits ? std::optional(index) : std::nullopt);
        if (!suits) changes.added.push_back(index);
    }
    if (!changes.added.empty()) apply(changes, job);
    return !changes.added.empty();
}

void DirectLight::inherit(const DirectLight& old, const Kinship& kinship, const Job& job) {
    lights_ = old.lights_;
    boosts_ = old.boosts_;
    quake_ = old.quake_;
    job.for_each("Comparing", charts_.size(), [&](std::size_t i) {
        if (kinship.old_charts[i] != Layout::no_chart) charts_[i] = old.charts_[kinship.old_charts[i]];
    });
}

void DirectLight::retrace(std::size_t chart, const Kinship& kinship) {
    std::vector<std::uint32_t> doubtful;
    for (std::uint32_t light = 0; light < lights_.size(); ++light) {
        const auto in_the_way = [&](const Bounds& box) {
            return may_shade(box, lights_[light], layout_.charts()[chart]);
        };
        if (kinship.old_charts[chart] == Layout::no_chart || std::ranges::any_of(kinship.disturbed, in_the_way))
            doubtful.push_back(light);
    }
    const auto in_doubt = [&](const Sighting& old) { return std::ranges::binary_search(doubtful, old.light); };
    add_lights(chart, doubtful, std::erase_if(charts_[chart].sightings, in_doubt) > 0, {});
}

void DirectLight::apply(const Changes& changes, const Job& job) {
    job.for_each("Direct light", charts_.size(), [&](std::size_t index) {
        std::vector<Sighting>& sightings = charts_[index].sightings;
        bool changed = std::erase_if(sightings, [&](const Sighting& old) { return !changes.successor[old.light]; }) > 0;
        for (Sighting& sighting : sightings) {
            changed |= changes.recolored[sighting.light];
            sighting.light = *changes.successor[sighting.light];
        }
        add_lights(index, changes.added, changed, job.stop);
    });
}

void DirectLight::add_lights(std::size_t index, std::span<const std::uint32_t> added, bool changed,
                             const std::stop_token& stop) {
    const Chart& chart = layout_.charts()[index];
    auto& [sightings, field] = charts_[index];
    Lattices lattices(layout_, chart);
    std::vector<Sighting> by_one_ray;
    const std::size_t known = sightings.size();
    for (const std::uint32_t light : added) {
        const std::optional<Detail> detail =
            may_reach(lights_[light], chart) ? detail_for(lights_[light], boosts_[light], chart) : std::nullopt;
        if (!detail || stop.stop_requested()) continue;
        if (detail->one_ray) {
            by_one_ray.push_back({light, *detail, {}});
        } else if (std::optional<Shadow> shadow = lattices.shadows(detail->level).trace(lights_[light])) {
            sightings.push_back({light, *detail, std::move(*shadow)});
        }
    }
    add_those_in_sight(chart, by_one_ray, sightings);
    if (!changed && sightings.size() == known) return;

    std::array<LightField, Detail::levels> fields;
    for (const auto& [light, detail, shadow] : sightings)
        fields[detail.level].add(lights_[light], shadow, detail.weight, lattices.lattice(detail.level));
    for (int level = 1; level < Detail::levels; ++level) {
        if (!fields[level].linear[0].empty()) fields[0].add_coarse(fields[level], lattices.lattice(level));
    }
    field = std::move(fields[0]);
}

void DirectLight::add_those_in_sight(const Chart& chart, std::span<const Sighting> candidates,
                                     std::vector<Sighting>& sightings) const {
    const glm::vec3 middle = candidates.empty() ? glm::vec3(0) : chart.at(center(chart.outline())).position;
    for (std::size_t first = 0; first < candidates.size(); first += RayPacket::size) {
        RayPacket rays;
        while (!rays.full() && first + rays.count < candidates.size())
            add_shadow_ray(rays, lights_[candidates[first + rays.count].light], middle);
        const unsigned clear = layout_.tracer().clear_rays(rays, Tracer::Props::block, Tracer::Spread::wide);
        for (int i = 0; i < rays.count; ++i) {
            if ((clear >> i & 1) != 0) sightings.push_back(candidates[first + i]);
        }
    }
}

glm::vec3 DirectLight::quake_light(std::size_t chart, std::size_t luxel, float sky_share) const {
    const auto sum_of = [&](const DirectLight& lights) {
        return lights.on(chart).quake.empty() ? LightSum() : lights.on(chart).quake[luxel];
    };
    if (under_ == nullptr) return sum_of(*this).total(quake_, sky_share);
    if (on(chart).quake.empty()) return glm::vec3(0);
    const LightSum below = sum_of(*under_);
    const LightSum both{.quake = below.quake + sum_of(*this).quake,
                        .quake_minimum = glm::max(below.quake_minimum, sum_of(*this).quake_minimum)};
    return glm::max(both.total(quake_, sky_share) - below.total(quake_, sky_share), 0.0F);
}

}  // namespace sconce
