#pragma once

#include <string>
#include <string_view>

#include "entities/scene/image.h"

namespace sconce {

/// A texture of a WAD. Half-Life's bring their palette; Quake's take `palette`, the 768 bytes of `palette.lmp`.
/// Throws InputError.
Image decode_mip_texture(std::string_view bytes, std::string_view palette, const std::string& file);

}  // namespace sconce
