#include "viewport/pass_timer.h"

#include <glad/gl.h>

#include <algorithm>

namespace sconce {

void PassTimer::mark(std::string_view pass) {
    glFinish();
    const std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - last_mark_;
    restart();
    const auto known = std::ranges::find(stats_.passes, pass, &FrameStats::Pass::name);
    if (known != stats_.passes.end()) {
        known->milliseconds += taken.count();
    } else {
        stats_.passes.push_back({pass, taken.count()});
    }
}

}  // namespace sconce
