#pragma once

#include <filesystem>

#include "lighting/ssbump/ssbump.h"

namespace sconce {

// Both throw InputError.

/// An 8- or 16-bit image as it is stored, with no sRGB decoding.
GreyImage read_grey_image(const std::filesystem::path& file);

/// Writes the ssbump to `file` and the other two beside it, as NAME_normal.png and NAME_occlusion.png. NAME is the
/// file's stem without any "_ssbump".
void write_bump_maps(const BumpMaps& maps, const std::filesystem::path& file);

}  // namespace sconce
