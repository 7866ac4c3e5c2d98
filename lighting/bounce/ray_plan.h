#pragma once

#include "lighting/bounce/radiosity.h"
#include "lighting/bounce/smoothing.h"

namespace sconce {

/// What decides how many rays a patch needs.
struct PatchNoise {
    float light = 0;
    float variance = 0;      ///< Of one ray.
    float least_direct = 0;  ///< On its darkest part, beside which an error would show.

    void add(const Transport::Gathered& gathered, float direct) {
        light += (gathered.light.r + gathered.light.g + gathered.light.b) / 3;
        variance += gathered.variance;
        least_direct += direct;
    }
};

/// How many rays each patch should have next, by the error of its gathered light. Never fewer than it has.
std::vector<int> plan_rays(const Patches& patches, const Smoothing& smoothing, const Transport& transport,
                           std::span<const PatchNoise> noise, const BakeBudget& budget, const Job& job);

}  // namespace sconce
