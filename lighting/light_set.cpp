#include "lighting/light_set.h"

namespace sconce {

bool LightSet::set_lighting(const Lighting& lighting, const Job& job) {
    if (lighting == lighting_) return false;
    direct_.update(lighting.lights, lighting.quake, job);
    lighting_ = lighting;
    radiosity_.reset();
    return true;
}

bool LightSet::refine_direct(const Job& job) {
    return direct_.refine(job);
}

void LightSet::inherit(const LightSet& old, const Kinship& kinship, const Job& job) {
    lighting_ = old.lighting_;
    direct_.inherit(old.direct_, kinship, job);
}

void LightSet::solve(const BounceGeometry& geometry, const Job& job) {
    const std::size_t count = geometry.patches.size();
    PatchLight light{std::vector<glm::vec3>(count, glm::vec3(0)), std::vector<glm::vec3>(count), lighting_.sky_light};
    least_direct_.assign(count, 0);
    job.for_each("Bouncing", count, [&](std::size_t i) {
        const Patch& patch = geometry.patches[i];
        light.reflectivity[i] = layout_.charts()[patch.chart].material().reflectivity;
        if (!direct_.reaches(patch.chart)) return;
        const float sky_share = geometry.transport.sky_share(i);
        least_direct_[i] = std::numeric_limits<float>::max();
        for (const auto [luxel, weight] : geometry.patches.footprint(i)) {
            const glm::vec3 value = direct_.light(patch.chart, luxel, sky_share);
            least_direct_[i] = std::min(least_direct_[i], value.r + value.g + value.b);
            light.direct[i] += value * weight;
        }
        least_direct_[i] /= 3;
    });
    radiosity_ = solve_radiosity(geometry.transport, light, layout_.any_bumped(), job);
}

Lightmaps LightSet::compose(const BounceGeometry* geometry, const Job& job) const {
    const bool bounce_only = !lighting_.lights.empty() && lighting_.lights[0].switching.bounce_only;
    const std::optional<DirectLight> darkness = bounce_only ? std::optional(DirectLight(layout_)) : std::nullopt;
    const DirectLight& direct = darkness ? *darkness : direct_;
    if (!radiosity_) return compose_lightmaps(layout_, direct, nullptr, job);
    const BouncedLight bounced{*geometry, *radiosity_};
    return compose_lightmaps(layout_, direct, &bounced, job);
}

}  // namespace sconce
