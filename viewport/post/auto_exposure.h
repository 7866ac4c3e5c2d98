#pragma once

#include <array>

#include "entities/scene/lens.h"
#include "viewport/frame_stats.h"

namespace sconce {

/// The luminance that `share` of the picture exceeds.
float exceeded_by(const Histogram& histogram, float share);

struct ExposureTarget {
    float exposure;
    ExposureRule rule;
};

/// The exposure that a picture asks for, which was measured at `exposure`.
ExposureTarget target_exposure(const Histogram& histogram, float exposure, const Tonemap& tonemap);

/// Follows targets smoothly. It darkens faster than it brightens, and does arrive.
class Adaptation {
public:
    float exposure() const { return exposure_; }
    bool at_rest() const;

    void jump_to(float exposure);
    void aim_at(float target);
    void advance(float seconds, float rate);

private:
    float goal() const;

    float exposure_ = 1;
    std::array<float, 10> targets_{1, 1, 1, 1, 1, 1, 1, 1, 1, 1};  ///< The oldest first.
};

}  // namespace sconce
