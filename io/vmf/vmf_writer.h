#pragma once

#include <string>

#include "entities/level/level.h"

namespace sconce {

/// The text of a VMF. All that the level was read from and that no edit touched comes out as it went in.
std::string format_vmf(const Level& level);

}  // namespace sconce
