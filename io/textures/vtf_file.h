#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "entities/scene/image.h"

namespace sconce {

// Valve's textures, versions 7.0 to 7.5. What is decoded is the largest mip of the first frame, face and slice. `file`
// names the bytes in messages. Both throw InputError.

Image decode_vtf(std::string_view bytes, const std::string& file);

/// The linear light of a format with more than eight bits to a channel; nothing for any other.
std::optional<LinearImage> decode_vtf_light(std::string_view bytes, const std::string& file);

}  // namespace sconce
