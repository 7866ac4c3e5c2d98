#include "entities/scene/grade_zone.h"

#include <algorithm>
#include <utility>

namespace sconce {

float falloff_weight(float distance, Falloff falloff) {
    return 1 - glm::clamp((distance - falloff.near) / (falloff.far - falloff.near), 0.0F, 1.0F);
}

void GradeFader::follow(std::span<const GradeZone> zones, const Player& player, std::optional<double> elapsed) {
    if (fades_.size() != zones.size()) elapsed.reset();
    fades_.resize(zones.size());
    weights_.resize(zones.size());
    for (std::size_t i = 0; i < zones.size(); ++i) {
        const GradeZone& zone = zones[i];
        Fade& fade = fades_[i];
        const bool volume = !zone.hulls.empty();
        const bool rising = zone.enabled && (!volume || any_touches(zone.hulls, player.body));
        if (std::exchange(fade.rising, rising) != rising) fade.start = fade.level;

        // As in Source, a volume's fade that starts part-way is steeper, and one that is switched off is gone at once.
        const double goal = rising ? 1 : 0;
        const double steepening = volume ? (zone.enabled ? std::abs(goal - fade.start) : 0) : 1;
        const double seconds = (rising ? zone.fade_in : zone.fade_out) * steepening;
        const double step = elapsed && seconds > 0 ? *elapsed / seconds : 1;
        fade.level = std::clamp(fade.level + (rising ? step : -step), 0.0, 1.0);

        const float nearness =
            zone.falloff ? falloff_weight(glm::distance(glm::vec3(player.origin), zone.position), *zone.falloff) : 1;
        weights_[i] = zone.forced_weight.value_or(static_cast<float>(fade.level) * nearness * zone.max_weight);
    }
}

std::vector<WeightedLut> GradeFader::grades(std::span<const GradeZone> zones) const {
    std::vector<WeightedLut> result;
    for (std::size_t i = 0; i < std::min(zones.size(), weights_.size()); ++i) {
        if (weights_[i] > 0) result.push_back({zones[i].lut, weights_[i]});
    }
    return result;
}

bool GradeFader::fading() const {
    return std::ranges::any_of(fades_, [](const Fade& fade) { return fade.level != (fade.rising ? 1 : 0); });
}

}  // namespace sconce
