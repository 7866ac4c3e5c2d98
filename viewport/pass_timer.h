#pragma once

#include <chrono>
#include <string_view>

#include "viewport/frame_stats.h"

namespace sconce {

/// Times the passes of a frame, by waiting for the GPU after each.
class PassTimer {
public:
    explicit PassTimer(FrameStats& stats) : stats_(stats) {}

    void restart() { last_mark_ = std::chrono::steady_clock::now(); }
    /// Adds the time since the last mark to that pass, which a literal names.
    void mark(std::string_view pass);

private:
    FrameStats& stats_;
    std::chrono::steady_clock::time_point last_mark_;
};

}  // namespace sconce
