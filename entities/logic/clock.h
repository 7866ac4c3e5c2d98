#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace sconce {

/// Logic runs in whole ticks, so a level does the same at any frame rate.
using Tick = std::int64_t;
constexpr double tick_seconds = 0.01;

/// To the nearest.
inline Tick ticks_in(double seconds) {
    return seconds > 0 ? std::llround(std::min(seconds, 1e12) / tick_seconds) : 0;
}

inline double seconds_in(Tick ticks) {
    return static_cast<double>(ticks) * tick_seconds;
}

}  // namespace sconce
