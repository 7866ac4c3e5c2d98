#include "lighting/direct/direct_light.h"

namespace sconce {
namespace {

bool same_but_for_color(Light a, const Light& b) {
    a.color = b.color;
    return a == b;
}

/// How one list of lights became another.
struct LightChanges {
    std::vector<std::optional<std::uint32_t>> successor;  ///< For each old light, its place among the new.
    std::vector<bool> recolored;                          ///< For each old light.
    std::vector<std::uint32_t> added;

    LightChanges(std::span<const Light> before, std::span<const Light> after)
        : successor(before.size()), recolored(before.size()) {
        std::size_t next = 0;  // Lights mostly keep their order.
        for (std::uint32_t index = 0; index < after.size(); ++index) {
            std::size_t step = 0;
            const auto old = [&] { return (next + step) % before.size(); };
            while (step < before.size() && (successor[old()] || !same_but_for_color(before[old()], after[index])))
                ++step;
            if (step == before.size()) {
                added.push_back(index);
                continue;
            }
            successor[old()] = index;
            recolored[old()] = before[old()].color != after[index].color;
            next = old() + 1;
        }
    }
};

/// Roughly the linear light of `light` alone.
glm::vec3 linear_color(const Light& light, float strength) {
    if (std::holds_alternative<SourceFalloff>(light.falloff)) return light.color * strength;
    const glm::vec3 gamma = glm::max(light.color * strength / 256.0F, 0.0F);
    return gamma * gamma;
}

}  // namespace

DirectLight::DirectLight(const Layout& layout)
    : layout_(layout),
      sightings_(layout.charts().size()),
      flat_(layout.luxels().size(), glm::vec4(0)),
      directional_(layout.any_bumped() ? layout.luxels().size() : 0, BasisLight{}) {}

void DirectLight::update(const Lighting& lighting, const Job& job) {
    const LightChanges changes(lights_, lighting.lights);
    const bool dialect_changed = quake_.has_value() != lighting.quake.has_value();
    lights_ = lighting.lights;
    quake_ = lighting.quake;
    sums_.resize(quake_ ? flat_.size() : 0);

    job.for_each("Direct light", sightings_.size(), [&](std::size_t index) {
        const Chart& chart = layout_.charts()[index];
        std::vector<Sighting>& sightings = sightings_[index];
        bool changed = std::erase_if(sightings, [&](const Sighting& old) { return !changes.successor[old.light]; }) > 0;
        for (Sighting& sighting : sightings) {
            changed |= changes.recolored[sighting.light];
            sighting.light = *changes.successor[sighting.light];
        }
        ShadowTracer shadows(chart, layout_.luxels_of(chart), layout_.tracer());
        for (const std::uint32_t light : changes.added) {
            if (job.stop.stop_requested()) return;
            if (std::optional<Shadow> shadow = shadows.trace(lights_[light])) {
                sightings.push_back({light, std::move(*shadow)});
                changed = true;
            }
        }
        if (changed || dialect_changed) sum(chart, sightings);
    });
}

void DirectLight::sum(const Chart& chart, std::span<const Sighting> sightings) {
    const std::span<const Luxel> luxels = layout_.luxels_of(chart);
    const bool bumped = chart.material().bump != nullptr;
    for (int i = 0; i < std::ssize(luxels); ++i) {
        if (luxels[i].place == Luxel::Place::unused) continue;
        const glm::mat3 frame =
            bumped ? chart.frame_at(glm::vec2(i % chart.size().x, i / chart.size().x)) : glm::mat3(1);
        LightSum sum;
        BasisLight directional{};
        float sun_share = 0;
        for (const auto& [index, shadow] : sightings) {
            const float share = shadow.empty() ? 1 : static_cast<float>(shadow[i]) * (1.0F / 255);
            if (share == 0) continue;
            const Light& light = lights_[index];
            const Arrival arrival = arrival_at(light, luxels[i].position);
            const float cosine = glm::dot(arrival.toward, luxels[i].normal);
            if (cosine <= 0) continue;
            sum.add(light, arrival.strength * share, cosine);
            if (light.kind == Light::Kind::sun) sun_share = share;
            if (!bumped) continue;
            const glm::vec3 color = linear_color(light, arrival.strength * share);
            const glm::vec3 toward = arrival.toward * frame;
            for (int b = 0; b < 3; ++b) directional[b] += color * std::max(glm::dot(toward, bump_basis[b]), 0.0F);
        }
        flat_[chart.first_luxel + i] = {sum.linear, sun_share};
        if (quake_) sums_[chart.first_luxel + i] = sum;
        if (bumped) directional_[chart.first_luxel + i] = directional;
    }
}

}  // namespace sconce
