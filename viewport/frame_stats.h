#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace sconce {

/// The luminance of an exposed picture, in sixteen bins. Bin i starts at (i / 16)^1.5.
using Histogram = std::array<float, 16>;

/// What automatic exposure last went by.
enum class ExposureRule : std::uint8_t { fixed, bright_pixels, sticky_bin, median, lower_limit, upper_limit };

struct FrameStats {
    struct Pass {
        std::string_view name;
        double milliseconds;
    };

    std::vector<Pass> passes;  ///< Empty unless passes are timed.
    int draw_calls = 0;
    int lights_drawn = 0;  ///< Dynamic ones that were not culled.
    int shadow_maps_updated = 0;
    int shadow_maps_reduced = 0;  ///< Made smaller or left out, as the atlas is full.
    int probes_captured = 0;
    int probes_left_out = 0;
    int shaders_compiled = 0;  ///< Since the renderer was made.
    float exposure = 1;
    Histogram histogram{};
    ExposureRule rule = ExposureRule::fixed;
    bool unfinished = false;  ///< Probes, shadows, moved props or motion blur would differ in another frame.

    /// What the frame had no room for, for the user.
    std::vector<std::string> warnings() const {
        std::vector<std::string> lines;
        if (shadow_maps_reduced > 0) {
            lines.push_back("the shadow atlas is full: " + std::to_string(shadow_maps_reduced) +
                            " of the least important maps are smaller or missing");
        }
        if (probes_left_out > 0)
            lines.push_back("there are too many probes: the last " + std::to_string(probes_left_out) +
                            " reflect nothing");
        return lines;
    }
};

}  // namespace sconce
