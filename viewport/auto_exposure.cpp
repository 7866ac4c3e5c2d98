#include "viewport/auto_exposure.h"

#include <algorithm>
#include <cmath>

namespace sconce {

float settled_exposure(std::vector<float> luminances, ExposureRange range) {
    if (luminances.empty()) return 1;
    const auto exceeded_by = [&](double share) {
        const auto place =
            luminances.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(luminances.size()));
        std::ranges::nth_element(luminances, place, std::greater());
        return *place;
    };
    const float bright = std::max(exceeded_by(0.02), 1e-4F);
    const float median = exceeded_by(0.5);
    return std::clamp(std::max(0.6F / bright, median > 0 ? 0.03F / median : 0), range.least,
                      std::max(range.least, range.most));
}

float adapted_exposure(float exposure, float goal, float seconds) {
    const float rate = 2 * (1 + 2 * std::clamp((exposure - goal) / 1.5F, 0.0F, 1.0F));
    const float next = goal + (exposure - goal) * std::exp(-rate * std::max(seconds, 0.0F));
    return std::abs(next - goal) < 0.01F * goal ? goal : next;
}

}  // namespace sconce
