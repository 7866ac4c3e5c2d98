#pragma once

#include <string_view>

namespace sconce {

/// Throws EditRefused for text that a VMF cannot hold. Every edit that stores what was typed calls this.
void refuse_unsavable(std::string_view text);

}  // namespace sconce
