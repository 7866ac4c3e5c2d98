#pragma once

#include <filesystem>

#include "app/project/project.h"

namespace sconce {

// The content of each level is kept in the user's settings and not in the level, which may come from a stranger.

/// `given`, and then what was remembered for the level, apart from FGDs that are gone.
ContentOptions content_for(const std::filesystem::path& level, ContentOptions given);
void remember_content(const std::filesystem::path& level, const ContentOptions& content);

}  // namespace sconce
