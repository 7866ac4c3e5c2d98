#pragma once

#include <cstdint>
#include <functional>

#include "colorgrade/grade.h"

namespace sconce {

// The layers that treat each channel by itself, and their pickers.

/// From a channel, 0 to 2, and its value to the new value.
using ChannelFunction = std::function<float(int, float)>;
/// Empty for an adjustment that mixes channels.
ChannelFunction channel_function(const Adjustment& adjustment);

enum class LevelsPoint : std::uint8_t { black, grey, white };
/// Sets red, green and blue so that `color` comes out black, neutral or white.
void pick_levels(LevelsLayer& levels, LevelsPoint point, const glm::vec3& color);

/// What turns `color` grey, as far as the limits allow.
WhiteBalanceLayer balance_for(const glm::vec3& color);

}  // namespace sconce
