#include "viewport/post/auto_exposure.h"

#include <algorithm>
#include <cmath>

namespace sconce {
namespace {

/// A histogram is coarse, so a change of less than this share would only be noise.
constexpr float negligible = 0.01F;

float bin_start(std::size_t bin) {
    return std::pow(static_cast<float>(bin) / std::tuple_size_v<Histogram>, 1.5F);
}

int bin_of(float luminance) {
    return static_cast<int>(std::pow(luminance, 2.0F / 3) * std::tuple_size_v<Histogram>);
}

}  // namespace

float exceeded_by(const Histogram& histogram, float share) {
    for (std::size_t bin = histogram.size(); bin-- > 0; share -= histogram[bin]) {
        if (histogram[bin] > 0 && histogram[bin] >= share)
            return glm::mix(bin_start(bin + 1), bin_start(bin), share / histogram[bin]);
    }
    return 0;
}

ExposureTarget target_exposure(const Histogram& histogram, float exposure, const Tonemap& tonemap) {
    const float bright = std::max(exceeded_by(histogram, tonemap.bright_share), 1e-4F);
    ExposureTarget target{exposure * tonemap.target / bright, ExposureRule::bright_pixels};
    if (tonemap.sticky && bin_of(bright) == bin_of(tonemap.target)) target = {exposure, ExposureRule::sticky_bin};

    const float median = exceeded_by(histogram, 0.5F);
    if (median > 0 && exposure * tonemap.least_median / median > target.exposure)
        target = {exposure * tonemap.least_median / median, ExposureRule::median};
    if (std::abs(target.exposure - exposure) < negligible * exposure) target.exposure = exposure;

    if (target.exposure > tonemap.most) target = {tonemap.most, ExposureRule::upper_limit};
    if (target.exposure < tonemap.least) target = {tonemap.least, ExposureRule::lower_limit};
    return target;
}

float Adaptation::goal() const {
    constexpr std::array<float, 10> weights{5, 4, 3, 2, 1, 0, 1, 2, 3, 4};
    float off = 0;  // From the newest, so that equal targets give exactly that.
    for (std::size_t i = 0; i < weights.size(); ++i) off += weights[i] * (targets_[i] - targets_.back()) / 25;
    return targets_.back() + off;
}

bool Adaptation::at_rest() const {
    return std::ranges::all_of(targets_, [&](float target) { return target == exposure_; });
}

void Adaptation::jump_to(float exposure) {
    targets_.fill(exposure_ = exposure);
}

void Adaptation::aim_at(float target) {
    std::shift_left(targets_.begin(), targets_.end(), 1);
    targets_.back() = target;
}

void Adaptation::advance(float seconds, float rate) {
    const float aim = goal();
    const float speed = 2 * rate * (1 + 2 * std::clamp((exposure_ - aim) / 1.5F, 0.0F, 1.0F));
    exposure_ = aim + (exposure_ - aim) * std::exp(-speed * std::max(seconds, 0.0F));
    const auto is_near = [&](float target) { return std::abs(target - exposure_) < 1.5F * negligible * exposure_; };
    if (std::ranges::all_of(targets_, is_near)) jump_to(targets_.back());
}

}  // namespace sconce
